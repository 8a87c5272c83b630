package io.praxee.jpa.internal.query;

import io.praxee.query.Fields;
import io.praxee.query.Filter;
import io.praxee.query.Slice;
import io.praxee.schema.Shape;
import jakarta.persistence.EntityManager;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs queries on those rows of an entity that meet the application's own conditions. */
public record Search(
    EntityManager entityManager, Tables tables, int maxNested, List<Restriction> restrictions) {
  // The first alternative passes over literals.
  private static final Pattern POSITION = Pattern.compile("'[^']*'|\\?(\\d+)");

  /** A condition of the application's. */
  public record Restriction(String jpql, List<Object> values) {
    String in(Select select) {
      return POSITION
          .matcher(select.from().root().fill(jpql))
          .replaceAll(
              found ->
                  found.group(1) == null
                      ? Matcher.quoteReplacement(found.group())
                      : select.parameter(value(Integer.parseInt(found.group(1)))));
    }

    private Object value(int position) {
      if (position < 1 || position > values.size()) {
        throw new IllegalArgumentException(
            "where(\"" + jpql + "\") has no value for ?" + position + ".");
      }
      return values.get(position - 1);
    }
  }

  public Search where(String jpql, List<Object> values) {
    return new Search(
        entityManager,
        tables,
        maxNested,
        Stream.concat(restrictions.stream(), Stream.of(new Restriction(jpql, values))).toList());
  }

  public List<Object> read(Shape.Struct shape, Fields fields, Slice slice) {
    Table table = tables.of(shape, entityManager.getMetamodel());
    Plan plan = new Plan((EntityType<?>) table.type());
    Select select = plan.select();
    Reader item = plan.object(select.from().root(), table, fields);
    Orders.ofSlice(select, table, slice);
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Filter range : slice.ranges()) {
      if (rows.size() < slice.limit()) {
        rows.addAll(
            select.rows(
                entityManager,
                condition(select, table, range),
                slice.offset(),
                slice.limit() - rows.size()));
      }
    }
    plan.complete(entityManager, rows, maxNested);
    return rows.stream().<Object>map(row -> Objects.requireNonNull(item.read(row))).toList();
  }

  public long count(Shape.Struct shape, Filter filter) {
    Table table = tables.of(shape, entityManager.getMetamodel());
    EntityType<?> entity = (EntityType<?>) table.type();
    Select select = new Select(entity);
    select.column(
        "count(" + select.from().root().alias() + Trail.identifierOf(entity).get(0) + ")");
    return ((Number)
            Objects.requireNonNull(
                select.rows(entityManager, condition(select, table, filter), 0, 1).get(0)[0]))
        .longValue();
  }

  private String condition(Select select, Table table, Filter filter) {
    return Conditions.all(
        Stream.concat(
            restrictions.stream().map(each -> each.in(select)),
            Stream.of(new Conditions(select, table).of(filter))));
  }
}
