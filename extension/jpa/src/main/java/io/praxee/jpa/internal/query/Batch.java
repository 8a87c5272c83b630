package io.praxee.jpa.internal.query;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Problem;
import io.praxee.Reply;
import jakarta.persistence.EntityManager;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one collection of all the rows of another statement at once. */
final class Batch implements Reader {
  // PostgreSQL binds at most 65,535 values, and older drivers half as many.
  private static final int MOST_OWNERS = 30_000;

  private final Plan plan;
  private final Reader element;
  private final String ownerId;
  private final Reader idOfOwner;
  private final int idInElement;
  private final Map<Object, List<@Nullable Object>> byOwner = new HashMap<>();

  /**
   * The steps start with the collection, which the owner has. {@code end} reads what they lead to.
   */
  Batch(
      Select outer, Place owner, List<Attribute<?, ?>> steps, BiFunction<Plan, Place, Reader> end) {
    EntityType<?> entity = owner.entity();
    List<String> identifier = entity == null ? List.of() : Trail.identifierOf(entity);
    if (entity == null || identifier.size() != 1) {
      throw new IllegalStateException(
          "The collection \""
              + steps.get(0).getName()
              + "\" can be read only from an entity whose identifier is one column.");
    }
    plan = new Plan(entity);
    From from = plan.select().from();
    ownerId = from.root().alias() + identifier.get(0);
    int idInOwner = outer.column(owner.alias() + identifier.get(0));
    Reader id = row -> row[idInOwner];
    idOfOwner =
        owner.alias().equals(outer.from().root().alias())
            ? id
            : outer.ifPresent(new Place(entity, owner.alias(), "", entity), id);
    idInElement = plan.select().column(ownerId);
    Place joined =
        from.walk(
            new Place(entity, from.root().alias(), owner.below(), owner.type()),
            steps.subList(0, 1));
    element = end.apply(plan, from.walk(joined, steps.subList(1, steps.size())));
    Orders.ofElements(plan.select(), steps.get(0), joined);
  }

  void load(EntityManager entityManager, List<@Nullable Object[]> owners, int maxNested) {
    List<Object> ids =
        owners.stream().flatMap(row -> Stream.ofNullable(idOfOwner.read(row))).distinct().toList();
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (int at = 0; at < ids.size() && rows.size() <= maxNested; at += MOST_OWNERS) {
      String some =
          plan.select().parameter(ids.subList(at, Math.min(ids.size(), at + MOST_OWNERS)));
      rows.addAll(plan.select().rows(entityManager, ownerId + " in " + some, 0, maxNested + 1));
    }
    if (rows.size() > maxNested) {
      String detail =
          "A selected list has more than "
              + maxNested
              + " items in all. Leave it out, or ask for a smaller page.";
      throw Reply.problem(
              Problem.invalid(List.of(new InputError(In.QUERY, "/fields", "too_many", detail))))
          .toException();
    }
    plan.complete(entityManager, rows, maxNested);
    for (@Nullable Object[] row : rows) {
      byOwner
          .computeIfAbsent(Objects.requireNonNull(row[idInElement]), id -> new ArrayList<>())
          .add(element.read(row));
    }
  }

  @Override
  public Object read(@Nullable Object[] row) {
    return byOwner.getOrDefault(idOfOwner.read(row), List.of());
  }
}
