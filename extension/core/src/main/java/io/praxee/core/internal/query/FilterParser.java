package io.praxee.core.internal.query;

import io.praxee.core.internal.http.PercentCoding;
import io.praxee.core.internal.support.Suggestions;
import io.praxee.query.AttributePath;
import io.praxee.query.Filter;
import io.praxee.query.Operator;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads a filter. The words, which a URL need not escape, stand only where Praxis's grammar allows
 * nothing.
 *
 * <pre>
 * or   = and (("|" | "or") and)*        ; a word must stand between ")" and "("
 * and  = term (("&amp;" | "and") term)*
 * term = path "!" | path "!!" | path op value ("," value)* | "(" or ")"
 * </pre>
 */
final class FilterParser {
  static final Filter EVERYTHING = new Filter.All(List.of());

  private static final String PUNCTUATION = "&|(),";
  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  // Each comes before those that it starts with.
  private static final List<Map.Entry<String, Operator>> SPELLINGS =
      List.of(
          Map.entry("!=", Operator.NOT_EQUAL),
          Map.entry("!!", Operator.ABSENT),
          Map.entry("!", Operator.PRESENT),
          Map.entry(">=", Operator.GREATER_OR_EQUAL),
          Map.entry("<=", Operator.LESS_OR_EQUAL),
          Map.entry("=", Operator.EQUAL),
          Map.entry("<", Operator.LESS),
          Map.entry(">", Operator.GREATER),
          Map.entry(":ge:", Operator.GREATER_OR_EQUAL),
          Map.entry(":le:", Operator.LESS_OR_EQUAL),
          Map.entry(":lt:", Operator.LESS),
          Map.entry(":gt:", Operator.GREATER));

  private final Tokens tokens;
  private final FilterRules rules;
  private final QuerySettings settings;
  private final Mentions mentions;
  private int conditions;
  private int values;

  private FilterParser(String text, FilterRules rules, QuerySettings settings, Mentions mentions) {
    this.tokens = new Tokens(text);
    this.rules = rules;
    this.settings = settings;
    this.mentions = mentions;
  }

  static Filter parse(String text, FilterRules rules, QuerySettings settings, Mentions mentions) {
    if (text.isEmpty()) {
      return EVERYTHING;
    }
    FilterParser parser = new FilterParser(text, rules, settings, mentions);
    Filter filter = parser.or(0);
    parser.tokens.expectEnd("\"&\", \"|\" or the end");
    return filter;
  }

  private Filter or(int depth) {
    List<Filter> parts = new ArrayList<>();
    do {
      Filter part = and(depth);
      parts.addAll(part instanceof Filter.Any same ? same.parts() : List.of(part));
    } while (joins("|", "or"));
    return parts.size() == 1 ? parts.get(0) : new Filter.Any(List.copyOf(parts));
  }

  private Filter and(int depth) {
    List<Filter> parts = new ArrayList<>();
    do {
      Filter part = term(depth);
      parts.addAll(part instanceof Filter.All same ? same.parts() : List.of(part));
    } while (joins("&", "and"));
    return parts.size() == 1 ? parts.get(0) : new Filter.All(List.copyOf(parts));
  }

  private boolean joins(String symbol, String word) {
    return tokens.take(symbol)
        || (tokens.follows(')') && tokens.sees(word + "(") && tokens.take(word));
  }

  private Filter term(int depth) {
    int start = tokens.at();
    if (!tokens.take("(")) {
      return condition();
    }
    if (depth == settings.maxDepth()) {
      throw new QueryError("too_deep", start, "parentheses have at most " + depth + " levels.");
    }
    Filter group = or(depth + 1);
    if (!tokens.take(")")) {
      throw tokens.unexpected("\"&\", \"|\" or \")\"");
    }
    return group;
  }

  private Filter condition() {
    int start = tokens.at();
    if (++conditions > settings.maxConditions()) {
      throw new QueryError(
          "too_many", start, "a filter has at most " + settings.maxConditions() + " conditions.");
    }
    String name = tokens.path("the name of an attribute or \"(\"");
    int operatorAt = tokens.at();
    Operator operator = operator();
    FilterRules.Rule rule = rules.find(name);
    if (rule == null) {
      throw new QueryError(
          "not_allowed",
          start,
          QueryError.quoted(name)
              + " is no attribute to filter by."
              + Suggestions.didYouMean(name, rules.names())
              + " "
              + QueryError.allowed(rules.names()));
    }
    if (!rule.operators().contains(operator)) {
      throw new QueryError(
          "not_allowed",
          operatorAt,
          name
              + " does not take \""
              + operator.symbol()
              + "\". "
              + QueryError.allowed(rule.symbols()));
    }
    mentions.add("filters", start, rule.path());
    return operator == Operator.PRESENT || operator == Operator.ABSENT
        ? new Filter.Condition(rule.path(), operator, List.of())
        : comparison(rule, operator);
  }

  private Operator operator() {
    for (Map.Entry<String, Operator> spelling : SPELLINGS) {
      if (tokens.take(spelling.getKey())) {
        return spelling.getValue();
      }
    }
    throw tokens.unexpected("one of = != < <= > >= :lt: :le: :gt: :ge: ! !!");
  }

  private Filter comparison(FilterRules.Rule rule, Operator operator) {
    boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
    List<Object> listed = new ArrayList<>();
    do {
      int start = tokens.at();
      if (++values > settings.maxValues()) {
        throw new QueryError(
            "too_many", start, "a filter has at most " + settings.maxValues() + " values.");
      }
      if (!equality && !listed.isEmpty()) {
        throw new QueryError(
            "not_allowed",
            start,
            "only = and != take a list. Write a comma in a value as "
                + PercentCoding.encode(",")
                + ".");
      }
      String raw = tokens.upTo(PUNCTUATION);
      if (raw.startsWith("*") || raw.endsWith("*")) {
        if (!rule.fuzzy() || !equality || !listed.isEmpty() || tokens.sees(",")) {
          throw new QueryError(
              "not_allowed",
              start,
              (rule.fuzzy()
                      ? "a wildcard needs = or != and a single value."
                      : rule.path() + " takes no wildcard.")
                  + " Write a literal star as %2A.");
        }
        return fuzzy(rule.path(), operator == Operator.NOT_EQUAL, raw, start);
      }
      listed.add(value(rule.path(), operator, raw, start));
    } while (tokens.take(","));
    return new Filter.Condition(rule.path(), operator, List.copyOf(listed));
  }

  private static Filter fuzzy(AttributePath path, boolean negated, String raw, int start) {
    boolean anyBefore = raw.startsWith("*");
    String rest = anyBefore ? raw.substring(1) : raw;
    boolean anyAfter = rest.endsWith("*");
    String part = anyAfter ? rest.substring(0, rest.length() - 1) : rest;
    return new Filter.Fuzzy(
        path, negated, anyBefore, (String) value(path, Operator.EQUAL, part, start), anyAfter);
  }

  private static Object value(AttributePath path, Operator operator, String raw, int start) {
    String text = Values.unescaped(raw.replace('+', ' '), start);
    // With the other operators, the day and its first moment would not mean the same.
    boolean startOfDay =
        (operator == Operator.GREATER_OR_EQUAL || operator == Operator.LESS)
            && ((Shape.Scalar) path.shape()).format().orElse("").startsWith("date-time")
            && DAY.matcher(text).matches();
    return Values.read(path, startOfDay ? text + "T00:00" : text, start);
  }
}
