package io.praxee.jpa.internal.query;

import io.praxee.jpa.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says, by the Java names of its representation's attributes.
 *
 * @param nested the mappings of the representations inside it
 */
public record Declared(
    Class<?> representation,
    Class<?> entity,
    Map<String, Source> sources,
    Set<String> always,
    List<Declared> nested) {
  /** Where an attribute's value comes from. */
  public sealed interface Source {}

  /** Attributes of the entity, joined with dots. */
  public record Stored(String path) implements Source {}

  /** JPQL in which {@code this} is the entity. */
  public record Expression(Class<?> type, String jpql) implements Source {}

  /** A function of some paths of the entity. */
  public record Computed(Function<Row, ? extends @Nullable Object> function, List<String> needs)
      implements Source {}

  public static Declared of(Class<?> representation, Class<?> entity) {
    return new Declared(representation, entity, Map.of(), Set.of(), List.of());
  }

  public Declared withSource(String attribute, Source source) {
    Map<String, Source> more = new HashMap<>(sources);
    more.put(attribute, source);
    return new Declared(representation, entity, more, always, nested);
  }

  public Declared withAlways(List<String> attributes) {
    Set<String> more = new HashSet<>(always);
    more.addAll(attributes);
    return new Declared(representation, entity, sources, more, nested);
  }

  public Declared withNested(Declared other) {
    List<Declared> more = new ArrayList<>(nested);
    more.add(other);
    more.addAll(other.nested());
    return new Declared(representation, entity, sources, always, more);
  }

  /** Returns the mapping for a pair of types. Where none was given, it goes by names alone. */
  Declared find(Class<?> otherRepresentation, Class<?> otherEntity) {
    return Stream.concat(Stream.of(this), nested.stream())
        .filter(
            each ->
                each.representation() == otherRepresentation
                    && each.entity().isAssignableFrom(otherEntity))
        .findFirst()
        .orElseGet(() -> of(otherRepresentation, otherEntity));
  }
}
