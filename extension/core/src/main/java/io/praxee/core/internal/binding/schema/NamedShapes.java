package io.praxee.core.internal.binding.schema;

import io.praxee.Delimited;
import io.praxee.Doc;
import io.praxee.core.internal.binding.schema.AnyShape.Handling;
import io.praxee.schema.Shape;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.json.bind.annotation.JsonbTypeDeserializer;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.json.bind.annotation.JsonbTypeSerializer;
import jakarta.json.bind.annotation.JsonbVisibility;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The shapes of records, beans and sealed types, each made once so that they can recur. */
final class NamedShapes {
  @Doc("The levels of type arguments in a type of a contract.")
  private static final int DEEPEST_TYPE = 20;

  private static final List<Class<? extends Annotation>> CUSTOMISATIONS =
      List.of(
          JsonbTypeAdapter.class,
          JsonbTypeSerializer.class,
          JsonbTypeDeserializer.class,
          JsonbVisibility.class);

  private final SchemaReader reader;
  private final Flaws flaws;
  private final Map<List<TypeUse>, Shape> shapes = new HashMap<>();
  private final Map<TypeUse, Optional<Layout>> layouts = new HashMap<>();

  NamedShapes(SchemaReader reader, Flaws flaws) {
    this.reader = reader;
    this.flaws = flaws;
  }

  /** Tells whether the application has taken a class's JSON into its own hands. */
  static boolean isCustomised(Class<?> type) {
    return CUSTOMISATIONS.stream().anyMatch(type::isAnnotationPresent);
  }

  Shape shape(TypeUse use, @Nullable TypeUse model, String place) {
    TypeUse type = use.withoutAnnotations();
    Class<?> raw = type.raw();
    if (type.depth() > DEEPEST_TYPE) {
      flaws.add(
          place,
          raw.getSimpleName()
              + " nests its own type argument without end. Make it refer to itself with the same argument.");
      return new AnyShape(raw, Handling.PLAIN);
    }
    boolean isAbstract = Modifier.isAbstract(raw.getModifiers());
    if (LayoutReader.isPlatform(raw)) {
      return new AnyShape(
          type.reflected(),
          isAbstract && raw != java.util.Calendar.class ? Handling.ABSTRACT : Handling.JSONB);
    }
    if (isAbstract) {
      return union(type, place);
    }
    Optional<Layout> layout = layout(type, place);
    if (layout.isEmpty()) {
      return new AnyShape(type.reflected(), Handling.JSONB);
    }
    StructShape struct = struct(type, layout.get(), model, place);
    return use.annotation(Delimited.class)
        .or(() -> Optional.ofNullable(raw.getAnnotation(Delimited.class)))
        .map(delimited -> Composites.of(struct, delimited.value(), flaws))
        .orElse(struct);
  }

  /** Is empty for a class that is left to JSON-B. */
  private Optional<Layout> layout(TypeUse type, String place) {
    return layouts.computeIfAbsent(
        type,
        absent -> {
          try {
            return Optional.of(new LayoutReader(type).read())
                .filter(
                    layout -> layout.properties().stream().noneMatch(NamedShapes::isCustomised));
          } catch (ReflectiveOperationException closed) {
            flaws.add(
                place,
                type.name()
                    + " cannot be accessed ("
                    + closed.getMessage()
                    + "). Make it public, or open its package.");
            return Optional.empty();
          }
        });
  }

  private static boolean isCustomised(Property property) {
    return CUSTOMISATIONS.stream().anyMatch(kind -> property.type().annotation(kind).isPresent());
  }

  private StructShape struct(TypeUse type, Layout layout, @Nullable TypeUse model, String place) {
    Optional<TypeUse> source =
        Optional.ofNullable(model)
            .map(TypeUse::withoutAnnotations)
            .filter(
                other ->
                    other.raw() != type.raw()
                        && !other.raw().isPrimitive()
                        && !LayoutReader.isPlatform(other.raw()));
    Optional<Layout> inherited =
        source
            .flatMap(other -> layout(other, place))
            .filter(
                other ->
                    layout.properties().stream()
                        .anyMatch(own -> Inheritance.counterpart(own, other).isPresent()));
    List<TypeUse> key = inherited.isPresent() ? List.of(type, source.orElseThrow()) : List.of(type);
    if (shapes.get(key) instanceof StructShape known) {
      return known;
    }
    StructShape struct = new StructShape(type, layout);
    shapes.put(key, struct);
    Map<String, Member> members = new LinkedHashMap<>();
    List<Member> all = new ArrayList<>();
    for (Property property : layout.properties()) {
      Member member =
          member(property, inherited.flatMap(other -> Inheritance.counterpart(property, other)));
      all.add(member);
      if (members.putIfAbsent(member.name(), member) != null) {
        flaws.add(
            type.name(),
            "Two attributes are named \""
                + member.name()
                + "\" on the wire. Rename one with @JsonbProperty.");
      }
    }
    Set<String> ignored = new LinkedHashSet<>();
    inherited.ifPresent(
        other -> other.properties().forEach(property -> ignored.add(property.wireName())));
    // The representation's name for an attribute that the payload renames is a slip, not an echo.
    all.stream()
        .map(Member::inheritedFrom)
        .filter(Objects::nonNull)
        .forEach(property -> ignored.remove(property.wireName()));
    ignored.removeAll(members.keySet());
    struct.complete(all, ignored);
    return struct;
  }

  private Member member(Property property, Optional<Property> model) {
    Slot slot =
        reader.slot(
            property.type(),
            model.map(Property::type).orElse(null),
            property.owner().getSimpleName() + "." + property.name());
    String name =
        slot.type()
            .annotation(JsonbProperty.class)
            .map(JsonbProperty::value)
            .filter(given -> !given.isEmpty())
            .orElse(property.name());
    boolean sameType =
        model.filter(other -> Wrapper.content(other.type()).isSameAs(slot.type())).isPresent();
    return new Member(name, slot, property, model.orElse(null), sameType);
  }

  private Shape union(TypeUse type, String place) {
    Shape known = shapes.get(List.of(type));
    if (known != null) {
      return known;
    }
    JsonbTypeInfo info = type.raw().getAnnotation(JsonbTypeInfo.class);
    Map<Class<?>, String> aliases = new LinkedHashMap<>();
    for (JsonbSubtype subtype : info == null ? new JsonbSubtype[0] : info.value()) {
      aliases.put(subtype.type(), subtype.alias());
    }
    List<TypeUse> leaves =
        type.raw().isSealed()
            ? leaves(type)
            : aliases.keySet().stream().map(type::narrowedTo).toList();
    if (leaves.isEmpty() || !leaves.stream().allMatch(leaf -> isStruct(leaf, place))) {
      return new AnyShape(type.reflected(), Handling.ABSTRACT);
    }
    UnionShape union =
        new UnionShape(type, info == null ? "type" : info.key().isEmpty() ? "@type" : info.key());
    shapes.put(List.of(type), union);
    for (TypeUse leaf : leaves) {
      Layout layout = layout(leaf, place).orElseThrow();
      String alias = aliases.getOrDefault(leaf.raw(), Words.snakeCase(leaf.raw().getSimpleName()));
      if (!union.add(alias, struct(leaf, layout, null, place))) {
        flaws.add(
            type.name(),
            "Two variants are called \""
                + alias
                + "\". Name them with @JsonbTypeInfo and @JsonbSubtype.");
      }
      if (layout.properties().stream()
          .anyMatch(property -> property.wireName().equals(union.discriminator()))) {
        flaws.add(
            leaf.name(),
            "The attribute \""
                + union.discriminator()
                + "\" is also the discriminator of "
                + type.name()
                + ". Rename it, or choose another with @JsonbTypeInfo(key = ...).");
      }
    }
    return union;
  }

  private boolean isStruct(TypeUse type, String place) {
    Class<?> raw = type.raw();
    return !raw.isEnum()
        && !Modifier.isAbstract(raw.getModifiers())
        && !isCustomised(raw)
        && layout(type, place).isPresent();
  }

  private static List<TypeUse> leaves(TypeUse type) {
    Class<?> raw = type.raw();
    if (!raw.isSealed() || !Modifier.isAbstract(raw.getModifiers())) {
      return List.of(type);
    }
    return Arrays.stream(raw.getPermittedSubclasses())
        .flatMap(subclass -> leaves(type.narrowedTo(subclass)).stream())
        .distinct()
        .toList();
  }
}
