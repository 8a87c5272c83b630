package io.praxee.jpa.internal.query;

import io.praxee.query.Slice;
import io.praxee.query.SortKey;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.EntityType;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes ORDER BY clauses. */
final class Orders {
  private Orders() {}

  static void ofSlice(Select select, Table table, Slice slice) {
    slice.order().forEach(key -> select.orderBy(level(select, Target.of(table, key.path()), key)));
    if (!slice.keyed()) {
      byIdentity(select, select.from().root());
    }
  }

  /** Orders a collection's elements as the entity would, and otherwise by identifier or value. */
  static void ofElements(Select select, Attribute<?, ?> collection, Place element) {
    AnnotatedElement member =
        collection.getJavaMember() instanceof AnnotatedElement annotated ? annotated : Object.class;
    if (member.isAnnotationPresent(OrderColumn.class)) {
      select.orderBy(select.variable("index(" + element.alias() + ")"));
      return;
    }
    OrderBy declared = member.getAnnotation(OrderBy.class);
    for (String level :
        declared == null || declared.value().isBlank()
            ? new String[0]
            : declared.value().split(",", -1)) {
      boolean onlyDirection =
          level.strip().equalsIgnoreCase("asc") || level.strip().equalsIgnoreCase("desc");
      select.orderBy(
          onlyDirection
              ? identityOf(element).get(0) + " " + level.strip()
              : element.alias() + "." + level.strip());
    }
    byIdentity(select, element);
  }

  private static String level(Select select, Target target, SortKey key) {
    String column = target.jpql(select.from());
    String direction = key.descending() ? " desc" : " asc";
    Object[] constants = target.type().getEnumConstants();
    if (constants != null) {
      // The column may hold names, whose order is not the enum's.
      return select.variable(
              IntStream.range(0, constants.length)
                  .mapToObj(
                      i ->
                          " when "
                              + column
                              + " = "
                              + select.parameter(constants[i])
                              + " then "
                              + (i + 1))
                  .collect(Collectors.joining("", "case", " else 0 end")))
          + direction;
    }
    // Only where it matters, as PostgreSQL then needs an index that says the same.
    String nulls = !key.path().nullable() ? "" : key.descending() ? " nulls last" : " nulls first";
    return (target.expression() == null ? column : select.variable(column)) + direction + nulls;
  }

  private static void byIdentity(Select select, Place place) {
    identityOf(place).forEach(select::orderBy);
  }

  private static List<String> identityOf(Place place) {
    List<String> columns =
        place.type() instanceof EntityType<?> entity
            ? Trail.identifierOf(entity)
            : place.type() instanceof EmbeddableType<?> embeddable
                ? Trail.attributesOf(embeddable).stream().flatMap(Trail::columnsOf).toList()
                : List.of("");
    return columns.stream().map(column -> place.jpql() + column).toList();
  }
}
