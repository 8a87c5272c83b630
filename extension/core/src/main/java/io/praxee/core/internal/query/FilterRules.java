package io.praxee.core.internal.query;

import io.praxee.Filterable;
import io.praxee.query.AttributePath;
import io.praxee.query.Operator;
import io.praxee.schema.Shape;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an action's clients may filter by. */
final class FilterRules {
  private static final String ANY_DEPTH = "*.";

  private final Shape.Struct root;
  private final int maxDepth;
  private final Map<String, Filterable> declared = new LinkedHashMap<>();
  private final Map<String, Rule> byPath = new HashMap<>();

  /** What is allowed for one path. */
  record Rule(AttributePath path, Set<Operator> operators, boolean fuzzy) {
    List<String> symbols() {
      return operators.stream().map(Operator::symbol).toList();
    }
  }

  /** Of two declarations for a path, the first counts. */
  FilterRules(
      Shape.Struct root, List<Filterable> declarations, int maxDepth, Consumer<String> mistakes) {
    this.root = root;
    this.maxDepth = maxDepth;
    declarations.forEach(
        each -> Stream.of(each.value()).forEach(path -> declared.putIfAbsent(path, each)));
    declared.forEach(
        (name, declaration) -> {
          AttributePath path =
              name.startsWith(ANY_DEPTH)
                  ? anyNamed(name.substring(ANY_DEPTH.length()))
                  : Attributes.path(root, name);
          if (path == null) {
            mistakes.accept(
                "@Filterable names \""
                    + name
                    + "\", which "
                    + root.name()
                    + " does not have. Its attributes: "
                    + String.join(", ", Attributes.namesOf(root))
                    + ".");
            return;
          }
          Rule rule = rule(path, declaration);
          byPath.put(name, rule);
          if (!rule.operators().containsAll(List.of(declaration.operators()))) {
            mistakes.accept(
                "@Filterable gives \""
                    + name
                    + "\" an operator that does not suit its type. Choose from "
                    + suiting(path.shape())
                    + ".");
          }
          if (declaration.fuzzy() && !rule.fuzzy()) {
            mistakes.accept(
                "@Filterable makes \""
                    + name
                    + "\" fuzzy, but it is no String. Declare it in another @Filterable.");
          }
        });
  }

  Set<String> names() {
    return declared.keySet();
  }

  /** Returns the rule of a declared name, or of a path that a declaration for any depth allows. */
  @Nullable Rule find(String name) {
    Rule exact = byPath.get(name);
    if (exact != null) {
      return exact;
    }
    Filterable wide = declared.get(ANY_DEPTH + name.substring(name.lastIndexOf('.') + 1));
    AttributePath path = wide == null ? null : Attributes.path(root, name);
    return wide == null || path == null || path.steps().size() > maxDepth ? null : rule(path, wide);
  }

  private @Nullable AttributePath anyNamed(String name) {
    return Attributes.reachable(root, Attributes::of).stream()
        .flatMap(struct -> Stream.ofNullable(Attributes.named(struct, name)))
        .findFirst()
        .map(attribute -> new AttributePath(List.of(attribute)))
        .orElse(null);
  }

  private static Rule rule(AttributePath path, Filterable declaration) {
    Set<Operator> operators = suiting(path.shape());
    if (declaration.operators().length > 0) {
      operators.retainAll(List.of(declaration.operators()));
    }
    return new Rule(
        path,
        operators,
        declaration.fuzzy()
            && path.shape() instanceof Shape.Scalar scalar
            && scalar.type() == String.class);
  }

  private static Set<Operator> suiting(Shape shape) {
    if (!(shape instanceof Shape.Scalar scalar)) {
      return EnumSet.of(Operator.PRESENT, Operator.ABSENT);
    }
    boolean ranged =
        Values.isSortable(scalar) && Values.allOf(scalar).isEmpty() && scalar.type() != UUID.class;
    return ranged
        ? EnumSet.allOf(Operator.class)
        : EnumSet.of(Operator.EQUAL, Operator.NOT_EQUAL, Operator.PRESENT, Operator.ABSENT);
  }
}
