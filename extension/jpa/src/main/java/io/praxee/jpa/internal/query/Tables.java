package io.praxee.jpa.internal.query;

import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.Metamodel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The tables of one mapping, worked out once for each persistence unit. */
public final class Tables {
  private record Pair(Shape.Struct shape, Class<?> stored) {}

  private final Declared declared;
  private final Map<List<Object>, Table> roots = new ConcurrentHashMap<>();

  public Tables(Declared declared) {
    this.declared = declared;
  }

  Table of(Shape.Struct shape, Metamodel unit) {
    EntityType<?> entity = unit.entity(declared.entity());
    return roots.computeIfAbsent(
        List.of(shape, entity),
        absent -> {
          Resolution resolution = new Resolution();
          Table root = resolution.table(shape, entity);
          if (!resolution.mistakes.isEmpty()) {
            throw new IllegalStateException(
                "The mapping of "
                    + shape.name()
                    + " does not fit:\n  "
                    + String.join("\n  ", resolution.mistakes));
          }
          return root;
        });
  }

  private final class Resolution {
    private final Map<Pair, Table> known = new HashMap<>();
    private final List<String> mistakes = new ArrayList<>();

    Table table(Shape.Struct shape, ManagedType<?> type) {
      Pair pair = new Pair(shape, type.getJavaType());
      Table table = known.get(pair);
      if (table != null) {
        return table;
      }
      Declared mapping = declared.find(shape.type(), type.getJavaType());
      table = new Table(shape, type, mapping.always());
      known.put(pair, table);
      Set<String> unknown = new TreeSet<>(mapping.sources().keySet());
      unknown.addAll(mapping.always());
      for (Attribute attribute : shape.attributes()) {
        try {
          if (!attribute.writeOnly()) {
            unknown.remove(attribute.javaName());
            table.put(attribute, origin(attribute, mapping, type));
          }
        } catch (IllegalArgumentException unfit) {
          mistakes.add(
              shape.name()
                  + "."
                  + attribute.javaName()
                  + ": "
                  + unfit.getMessage()
                  + ". Map it with path(), expression() or computed().");
        }
      }
      unknown.forEach(
          name ->
              mistakes.add(
                  shape.name() + " has no attribute \"" + name + "\". Use the Java name."));
      return table;
    }

    private Origin origin(Attribute attribute, Declared mapping, ManagedType<?> type) {
      Declared.Source source =
          mapping
              .sources()
              .getOrDefault(attribute.javaName(), new Declared.Stored(attribute.javaName()));
      Shape shape = attribute.schema().shape();
      if (source instanceof Declared.Computed computed) {
        Map<String, Trail> needs = new LinkedHashMap<>();
        for (String need : computed.needs()) {
          Trail trail = Trail.of(type, need);
          require(
              !(trail.type() instanceof ManagedType<?>),
              "it needs \"" + need + "\", which is no basic value");
          needs.put(need, trail);
        }
        return new Origin.Computed(computed.function(), needs);
      }
      if (source instanceof Declared.Expression expression) {
        require(
            shape instanceof Shape.Scalar && fits(shape, expression.type()),
            "its type is not that of its expression, " + expression.type().getSimpleName());
        return new Origin.Expression(WholeNumbers.boxed(expression.type()), expression.jpql());
      }
      Trail trail = Trail.of(type, ((Declared.Stored) source).path());
      Origin stored = stored(shape, trail);
      require(
          !mapping.always().contains(attribute.javaName())
              || !(trail.type() instanceof ManagedType<?>),
          "always() takes no objects, so let the constructor accept an empty one");
      return stored;
    }

    private Origin stored(Shape shape, Trail trail) {
      Shape item = shape;
      if (trail.collectionAt() >= 0) {
        require(shape instanceof Shape.Sequence, "it is stored as a collection, but is no list");
        item = ((Shape.Sequence) shape).items().shape();
      }
      if (item instanceof Shape.Struct struct && trail.type() instanceof ManagedType<?> managed) {
        return new Origin.Stored(trail, table(struct, managed));
      }
      require(
          !(trail.type() instanceof ManagedType<?>) && fits(item, trail.javaType()),
          "its type is not the stored one, " + trail.javaType().getSimpleName());
      return new Origin.Stored(trail, null);
    }
  }

  private static boolean fits(Shape shape, Class<?> stored) {
    Class<?> type = WholeNumbers.boxed(stored);
    if (shape instanceof Shape.Scalar scalar) {
      return scalar.type().isAssignableFrom(type)
          || (WholeNumbers.includes(type) && WholeNumbers.includes(scalar.type()));
    }
    if (shape instanceof Shape.Struct struct) {
      return struct.type().isAssignableFrom(type);
    }
    return !(shape instanceof Shape.Sequence)
        || type.isArray()
        || Collection.class.isAssignableFrom(type);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
