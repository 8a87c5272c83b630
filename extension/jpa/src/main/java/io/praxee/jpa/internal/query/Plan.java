package io.praxee.jpa.internal.query;

import io.praxee.query.Fields;
import io.praxee.schema.Attribute;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import jakarta.persistence.EntityManager;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The columns that one statement reads for a selection, and the further statements for its
 * collections.
 */
final class Plan {
  private static final Fields NO_FIELDS = new Fields(Map.of());

  private final Select select;
  private final List<Batch> batches = new ArrayList<>();

  Plan(EntityType<?> entity) {
    this.select = new Select(entity);
  }

  Select select() {
    return select;
  }

  /** Reads the collections of these rows. Only then can the readers be used. */
  void complete(EntityManager entityManager, List<@Nullable Object[]> rows, int maxNested) {
    batches.forEach(batch -> batch.load(entityManager, rows, maxNested));
  }

  Reader object(Place place, Table table, Fields fields) {
    List<Reader> readers = new ArrayList<>();
    for (Attribute attribute : table.shape().attributes()) {
      Fields inner = fields.attributes().get(attribute.name());
      readers.add(
          inner == null && !table.alwaysReads(attribute)
              ? row -> null
              : attribute(
                  place,
                  attribute.schema(),
                  table.originOf(attribute),
                  inner == null ? NO_FIELDS : inner));
    }
    return row -> {
      List<@Nullable Object> values = new ArrayList<>(readers.size());
      readers.forEach(reader -> values.add(reader.read(row)));
      return table.create(values);
    };
  }

  private Reader attribute(Place owner, Schema schema, Origin origin, Fields fields) {
    if (origin instanceof Origin.Expression expression) {
      return column(owner.fill(expression.jpql()), schema.shape());
    }
    if (origin instanceof Origin.Computed computed) {
      Map<String, Reader> needs = new HashMap<>();
      computed
          .needs()
          .forEach(
              (path, trail) ->
                  needs.put(
                      path, along(owner, trail, (plan, place) -> plan.value(place, trail, null))));
      return row -> computed.function().apply(new NeededRow(needs, row));
    }
    Origin.Stored stored = (Origin.Stored) origin;
    Table table = stored.table();
    Schema item =
        stored.trail().collectionAt() < 0 ? schema : ((Shape.Sequence) schema.shape()).items();
    return along(
        owner,
        stored.trail(),
        (plan, place) ->
            table == null
                ? plan.value(place, stored.trail(), item.shape())
                : plan.ifPresent(place, item, plan.object(place, table, fields)));
  }

  /** Follows a trail, in a statement of its own from its collection on. */
  private Reader along(Place start, Trail trail, BiFunction<Plan, Place, Reader> end) {
    int at = trail.collectionAt();
    if (at < 0) {
      return end.apply(this, select.from().walk(start, trail.steps()));
    }
    Batch batch =
        new Batch(
            select,
            select.from().walk(start, trail.steps().subList(0, at)),
            trail.steps().subList(at, trail.steps().size()),
            end);
    batches.add(batch);
    return batch;
  }

  private Reader ifPresent(Place place, Schema schema, Reader object) {
    return place.type() instanceof EntityType<?> || schema.nullable()
        ? select.ifPresent(place, object)
        : object;
  }

  private Reader value(Place place, Trail trail, @Nullable Shape shape) {
    Reader value = column(place.jpql(), shape);
    return trail.steps().size() > 1 && trail.javaType().isPrimitive()
        ? select.ifPresent(place, value)
        : value;
  }

  private Reader column(String expression, @Nullable Shape shape) {
    int index = select.column(expression);
    if (!(shape instanceof Shape.Scalar scalar) || !WholeNumbers.includes(scalar.type())) {
      return row -> row[index];
    }
    return row -> {
      Object value = row[index];
      return value == null
          ? null
          : Objects.requireNonNull(
              WholeNumbers.as(scalar.type(), value),
              () ->
                  "The stored "
                      + value
                      + " is too wide for a "
                      + scalar.type().getSimpleName()
                      + ".");
    };
  }
}
