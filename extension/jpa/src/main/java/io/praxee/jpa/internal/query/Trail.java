package io.praxee.jpa.internal.query;

import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.MapAttribute;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import jakarta.persistence.metamodel.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The way from an entity or an embeddable to one of its values. It has one step or more. */
record Trail(List<Attribute<?, ?>> steps) {
  /** Throws an {@link IllegalArgumentException} that names the cause if there is no such way. */
  static Trail of(ManagedType<?> start, String dotted) {
    List<Attribute<?, ?>> steps = new ArrayList<>();
    Type<?> owner = start;
    for (String name : dotted.split("\\.", -1)) {
      List<Attribute<?, ?>> known =
          owner instanceof ManagedType<?> managed ? attributesOf(managed) : List.of();
      Class<?> type = owner.getJavaType();
      Attribute<?, ?> step =
          known.stream()
              .filter(each -> each.getName().equals(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          type.getSimpleName()
                              + " stores no \""
                              + name
                              + "\", only "
                              + known.stream().map(Attribute::getName).toList()));
      if (step instanceof MapAttribute<?, ?, ?>
          || (step.isCollection() && steps.stream().anyMatch(Attribute::isCollection))) {
        throw new IllegalArgumentException(
            "\"" + dotted + "\" leads through a map or a second collection");
      }
      steps.add(step);
      owner = typeOf(step);
    }
    return new Trail(List.copyOf(steps));
  }

  static List<Attribute<?, ?>> attributesOf(ManagedType<?> type) {
    return type.getAttributes().stream()
        .sorted(Comparator.comparing(Attribute::getName))
        .<Attribute<?, ?>>map(attribute -> attribute)
        .toList();
  }

  /** Returns the type of an attribute, or of its elements. */
  static Type<?> typeOf(Attribute<?, ?> step) {
    return step instanceof PluralAttribute<?, ?, ?> plural
        ? plural.getElementType()
        : ((SingularAttribute<?, ?>) step).getType();
  }

  /** Returns the paths of the columns of an entity's identifier, each with a leading dot. */
  static List<String> identifierOf(EntityType<?> entity) {
    return attributesOf(entity).stream()
        .filter(each -> each instanceof SingularAttribute<?, ?> singular && singular.isId())
        .flatMap(Trail::columnsOf)
        .toList();
  }

  /** Returns the paths of an attribute's own columns, each with a leading dot. */
  static Stream<String> columnsOf(Attribute<?, ?> attribute) {
    String name = "." + attribute.getName();
    if (attribute.isCollection()) {
      return Stream.of();
    }
    return typeOf(attribute) instanceof EmbeddableType<?> embeddable
        ? attributesOf(embeddable).stream().flatMap(Trail::columnsOf).map(inner -> name + inner)
        : Stream.of(name);
  }

  Type<?> type() {
    return typeOf(steps.get(steps.size() - 1));
  }

  /** Returns the class of the values that it leads to. */
  Class<?> javaType() {
    Attribute<?, ?> last = steps.get(steps.size() - 1);
    return last.isCollection() ? type().getJavaType() : last.getJavaType();
  }

  /** Returns the index of its collection, or -1. */
  int collectionAt() {
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i).isCollection())
        .findFirst()
        .orElse(-1);
  }
}
