package io.praxee.jpa.internal.query;

import io.praxee.query.AttributePath;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import jakarta.persistence.metamodel.ManagedType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a filter or an order names, in the entity's terms.
 *
 * @param expression what to work out at the end of the steps, if it is not the value there
 */
record Target(
    List<jakarta.persistence.metamodel.Attribute<?, ?>> steps,
    @Nullable String expression,
    Class<?> type) {
  static Target of(Table root, AttributePath path) {
    List<jakarta.persistence.metamodel.Attribute<?, ?>> steps = new ArrayList<>();
    Table table = root;
    Class<?> type = Object.class;
    for (Attribute attribute : path.steps()) {
      Origin origin = table == null ? null : table.originOf(attribute);
      if (origin instanceof Origin.Expression expression) {
        return new Target(steps, expression.jpql(), expression.type());
      }
      if (!(origin instanceof Origin.Stored stored)
          || (attribute.schema().shape() instanceof Shape.Sequence
              && stored.trail().collectionAt() < 0)) {
        throw new IllegalStateException(
            "The contract filters or orders "
                + root.shape().name()
                + " by "
                + path
                + ", which the database cannot see. Map it with path() or expression(), or do not allow it.");
      }
      steps.addAll(stored.trail().steps());
      table = stored.table();
      type = WholeNumbers.boxed(stored.trail().javaType());
    }
    return new Target(steps, null, type);
  }

  String jpql(From from) {
    Place place = from.walk(from.root(), steps);
    if (expression == null) {
      return place.jpql();
    }
    // A count, say, has a value even where its owner is missing.
    return steps.isEmpty() || place.entity() == null
        ? place.fill(expression)
        : "case when "
            + new Place(place.entity(), place.alias(), "", place.entity()).isPresent()
            + place.fill(" then %s else null end".formatted(expression));
  }

  String inLowerCase(From from) {
    // EclipseLink takes no element of a collection in lower(), and Hibernate no function() in LIKE.
    boolean element = expression == null && steps.get(steps.size() - 1).isCollection();
    return (element && EclipseLink.made(steps.get(0)) ? "function('lower', " : "lower(")
        + jpql(from)
        + ")";
  }

  /** Tells whether it is an entity or an embeddable. */
  boolean isObject() {
    return expression == null
        && Trail.typeOf(steps.get(steps.size() - 1)) instanceof ManagedType<?>;
  }

  String isPresent(From from) {
    return isObject() ? from.walk(from.root(), steps).isPresent() : jpql(from) + " is not null";
  }
}
