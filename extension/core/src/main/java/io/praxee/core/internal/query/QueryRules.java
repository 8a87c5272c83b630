package io.praxee.core.internal.query;

import io.praxee.Fieldset;
import io.praxee.Filterable;
import io.praxee.Paged;
import io.praxee.Sortable;
import io.praxee.core.internal.binding.write.Privileges;
import io.praxee.plugin.ActionDefinition;
import io.praxee.query.Fields;
import io.praxee.schema.Shape;
import java.util.List;

/**
 * All that an action's contract says about its query.
 *
 * @param collection whether it takes more than {@code fields}
 * @param usual the selection of a client that makes none
 * @param privileged whether a selection can reach a privileged attribute
 */
record QueryRules(
    Shape.Struct shape,
    boolean collection,
    Fieldsets fieldsets,
    Fields usual,
    boolean privileged,
    FilterRules filters,
    OrderRules orders,
    PagingRules paging,
    QuerySettings settings) {
  static QueryRules of(
      ActionDefinition action,
      Shape.Struct shape,
      boolean collection,
      Fieldsets fieldsets,
      QuerySettings settings) {
    fieldsets.prepare(shape);
    Paged paged = collection ? action.annotation(Paged.class).orElse(null) : null;
    Sortable sortable = collection ? action.annotation(Sortable.class).orElse(null) : null;
    OrderRules orders =
        new OrderRules(
            shape, sortable, paged == null ? List.of() : List.of(paged.key()), action::mistake);
    if (paged != null && paged.cursors() && paged.key().length == 0 && !orders.hasKey()) {
      action.mistake(
          "@Paged asks for cursors, but "
              + shape.name()
              + " has no \"id\". Name a unique attribute in @Paged(key = ...).");
    }
    boolean privileged =
        Attributes.reachable(shape, Attributes::of).stream()
            .flatMap(struct -> struct.attributes().stream())
            .anyMatch(attribute -> Privileges.neededFor(attribute) != null);
    return new QueryRules(
        shape,
        collection,
        fieldsets,
        usual(action, shape, fieldsets, settings),
        privileged,
        new FilterRules(
            shape,
            collection ? action.annotations(Filterable.class) : List.of(),
            settings.maxDepth(),
            action::mistake),
        orders,
        PagingRules.of(paged, settings, action::mistake),
        settings);
  }

  private static Fields usual(
      ActionDefinition action, Shape.Struct shape, Fieldsets fieldsets, QuerySettings settings) {
    for (Fieldset own : action.annotations(Fieldset.class)) {
      try {
        if (own.name().equals(Fieldsets.DEFAULT)) {
          return FieldsParser.parse(own.value(), shape, fieldsets, settings.maxDepth());
        }
        action.mistake(
            "its @Fieldset has the name \""
                + own.name()
                + "\". Move it to "
                + shape.name()
                + ", or remove the name.");
      } catch (QueryError error) {
        action.mistake("@Fieldset(\"" + own.value() + "\") is wrong. " + error.detail());
      }
    }
    return fieldsets.get(shape, Fieldsets.DEFAULT);
  }
}
