package io.praxee.jpa.internal.query;

import io.praxee.Problem;
import io.praxee.Reply;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Parameter;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.Query;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A statement being put together. Values enter it only as parameters. */
final class Select {
  private final From from;
  private final List<String> columns = new ArrayList<>();
  private final List<String> order = new ArrayList<>();
  private final Map<String, Object> parameters = new HashMap<>();

  Select(EntityType<?> entity) {
    this.from = new From(entity, "px");
  }

  From from() {
    return from;
  }

  /** Returns the index of the expression in each row. */
  int column(String expression) {
    if (!columns.contains(expression)) {
      columns.add(expression);
    }
    return columns.indexOf(expression);
  }

  /**
   * Returns a reader that gives null if nothing is at the place. A column would not tell, as
   * EclipseLink reads a missing primitive as zero.
   */
  Reader ifPresent(Place place, Reader value) {
    int flag = column("case when " + place.isPresent() + " then 1 else 0 end");
    return row ->
        row[flag] instanceof Number present && present.intValue() == 1 ? value.read(row) : null;
  }

  String parameter(Object value) {
    String name = "p" + parameters.size();
    parameters.put(name, value);
    return ":" + name;
  }

  void orderBy(String level) {
    order.add(level);
  }

  /** JPQL orders by more than a path only through a result variable. */
  String variable(String expression) {
    return "px_c" + column(expression);
  }

  List<@Nullable Object[]> rows(
      EntityManager entityManager, String condition, int offset, int limit) {
    if (columns.isEmpty()) {
      column(from.root().alias() + Trail.identifierOf((EntityType<?>) from.root().type()).get(0));
    }
    String jpql =
        IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i) + " as px_c" + i)
                .collect(Collectors.joining(", ", "select ", ""))
            + from
            + (condition.isEmpty() ? "" : " where " + condition)
            + (order.isEmpty() ? "" : " order by " + String.join(", ", order));
    Query query =
        EclipseLink.made(from.root().type())
            ? EclipseLink.query(entityManager, jpql)
            : entityManager.createQuery(jpql);
    query.setMaxResults(limit);
    if (offset > 0) {
      query.setFirstResult(offset);
    }
    query.getParameters().forEach(used -> query.setParameter(used.getName(), valueOf(used)));
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Object row : results(query)) {
      rows.add(columns.size() == 1 ? new Object[] {row} : (Object[]) row);
    }
    return rows;
  }

  /** Hibernate 6.6 may take {@code size()} for a Long, and then refuses a narrower number. */
  private @Nullable Object valueOf(Parameter<?> parameter) {
    Object value = parameters.get(parameter.getName());
    return value != null
            && WholeNumbers.includes(value.getClass())
            && parameter.getParameterType() == Long.class
        ? WholeNumbers.as(Long.class, value)
        : value;
  }

  private List<?> results(Query query) {
    try {
      return query.getResultList();
    } catch (PersistenceException failure) {
      // Some databases store this character and so need it in cursors; PostgreSQL refuses it.
      if (parameters.values().stream()
          .anyMatch(value -> value instanceof String text && text.indexOf('\0') >= 0)) {
        throw Reply.problem(Problem.of(400, "A value cannot hold the character U+0000."))
            .toException();
      }
      throw failure;
    }
  }
}
