package io.praxee.core.internal.query;

import io.praxee.Sortable;
import io.praxee.core.internal.binding.write.Privileges;
import io.praxee.core.internal.support.Suggestions;
import io.praxee.query.AttributePath;
import io.praxee.query.SortKey;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an action's clients may order by, and the grammar of an order. */
final class OrderRules {
  private static final String USUAL_KEY = "id";

  private final Shape.Struct root;
  private final Consumer<String> mistakes;
  private final Map<String, AttributePath> allowed = new LinkedHashMap<>();
  private final List<AttributePath> key = new ArrayList<>();
  private final List<SortKey> byDefault = new ArrayList<>();

  OrderRules(
      Shape.Struct root,
      @Nullable Sortable sortable,
      List<String> keyNames,
      Consumer<String> mistakes) {
    this.root = root;
    this.mistakes = mistakes;
    if (sortable != null) {
      Stream.of(sortable.value()).forEach(name -> allow(name, "@Sortable"));
      Stream.of(sortable.byDefault().split(",", -1))
          .filter(each -> !each.isEmpty())
          .forEach(
              each ->
                  allow(each.replaceFirst("^[-+]", ""), "@Sortable")
                      .ifPresent(path -> byDefault.add(new SortKey(path, each.startsWith("-")))));
    }
    AttributePath usual = Attributes.path(root, USUAL_KEY);
    (keyNames.isEmpty() && usual != null && isSortable(usual) && isPublic(usual)
            ? List.of(USUAL_KEY)
            : keyNames)
        .forEach(name -> allow(name, "@Paged").ifPresent(key::add));
    if (!Stream.concat(key.stream(), byDefault.stream().map(SortKey::path))
        .allMatch(OrderRules::isPublic)) {
      mistakes.accept(
          "its key or default order has a @Privileged attribute, whose values every cursor would show. Choose another.");
    }
  }

  Set<String> names() {
    return allowed.keySet();
  }

  boolean hasKey() {
    return !key.isEmpty();
  }

  List<SortKey> byDefault() {
    return byDefault;
  }

  /** Reads {@code key ("," key)* [","]}, where a key is {@code ["-" | "+"] path}. */
  List<SortKey> parse(String text, String parameter, Mentions mentions) {
    Tokens tokens = new Tokens(text);
    List<SortKey> keys = new ArrayList<>();
    while (!tokens.atEnd()) {
      boolean descending = !tokens.take("+") && tokens.take("-");
      addIfNew(keys, new SortKey(path(tokens, parameter, mentions), descending));
      if (!tokens.take(",")) {
        tokens.expectEnd("a comma or the end");
      }
    }
    return keys;
  }

  AttributePath path(Tokens tokens, String parameter, Mentions mentions) {
    int start = tokens.at();
    String name = tokens.path("the name of an attribute");
    AttributePath path = allowed.get(name);
    if (path == null) {
      throw new QueryError(
          "not_allowed",
          start,
          QueryError.quoted(name)
              + " is no attribute to order by."
              + Suggestions.didYouMean(name, names())
              + " "
              + QueryError.allowed(names()));
    }
    mentions.add(parameter, start, path);
    return path;
  }

  /** Adds the key in the direction of the last level, so that one index serves both directions. */
  List<SortKey> withTieBreaker(List<SortKey> order) {
    List<SortKey> total = new ArrayList<>(order);
    boolean descending = !order.isEmpty() && order.get(order.size() - 1).descending();
    key.forEach(path -> addIfNew(total, new SortKey(path, descending)));
    return List.copyOf(total);
  }

  private static void addIfNew(List<SortKey> keys, SortKey added) {
    if (keys.stream().noneMatch(known -> known.path().equals(added.path()))) {
      keys.add(added);
    }
  }

  private Optional<AttributePath> allow(String name, String declaration) {
    AttributePath path = Attributes.path(root, name);
    if (path == null) {
      mistakes.accept(
          declaration
              + " names \""
              + name
              + "\", which "
              + root.name()
              + " does not have. Its attributes: "
              + String.join(", ", Attributes.namesOf(root))
              + ".");
    } else if (!isSortable(path)) {
      mistakes.accept(
          declaration
              + " names \""
              + name
              + "\", which has no order. Name a comparable scalar that is in no list.");
    } else {
      allowed.putIfAbsent(name, path);
    }
    return Optional.ofNullable(allowed.get(name));
  }

  private static boolean isSortable(AttributePath path) {
    return !path.plural() && Values.isSortable(path.shape());
  }

  private static boolean isPublic(AttributePath path) {
    return path.steps().stream().allMatch(step -> Privileges.neededFor(step) == null);
  }
}
