package io.praxee.core.internal.binding.schema;

import io.praxee.Default;
import io.praxee.Delimited;
import io.praxee.Input;
import io.praxee.Upload;
import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.constraint.Check;
import io.praxee.core.internal.binding.constraint.Checks;
import io.praxee.core.internal.binding.constraint.ConstraintAnnotations;
import io.praxee.core.internal.binding.constraint.ConstraintSet;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.scalar.Scalars;
import io.praxee.core.internal.binding.schema.AnyShape.Handling;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.schema.Shape;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.validation.constraints.NotNull;
import java.lang.annotation.Annotation;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the schema of any use of a type. It is not thread-safe. */
public final class SchemaReader {
  private final Scalars scalars;
  private final Limits limits;
  private final Flaws flaws;
  private final NamedShapes named;

  public SchemaReader(Scalars scalars, Limits limits, Flaws flaws) {
    this.scalars = scalars;
    this.limits = limits;
    this.flaws = flaws;
    this.named = new NamedShapes(this, flaws);
  }

  /**
   * Reads a use of a type.
   *
   * @param model the representation's type in the same place, which it inherits from
   */
  public Slot slot(TypeUse declared, @Nullable TypeUse model, String place) {
    Wrapper wrapper = Wrapper.of(declared.raw());
    TypeUse modelContent = model == null ? null : Wrapper.content(model);
    TypeUse own = Wrapper.content(declared);
    TypeUse type =
        modelContent == null ? own : Inheritance.apply(own, modelContent, limits.numberLength());
    Shape shape = shape(type, modelContent, place);
    ConstraintSet constraints = constraints(type, place);
    boolean nullable =
        (wrapper != Wrapper.NONE || type.isMarkedNullable())
            && !type.raw().isPrimitive()
            && constraints.annotations().stream().noneMatch(NotNull.class::isInstance);
    return new Slot(shape, type, wrapper, nullable, constraints, fallback(type, shape, place));
  }

  private @Nullable Node fallback(TypeUse type, Shape shape, String place) {
    Optional<String> text = type.annotation(Default.class).map(Default::value);
    Node fallback = text.isEmpty() ? null : Defaults.parse(text.get(), shape, limits);
    if (text.isPresent() && fallback == null) {
      flaws.add(
          place,
          "@Default(\""
              + text.get()
              + "\") is not JSON. Write a list or an object as JSON, such as [] or {}.");
    }
    return fallback;
  }

  private ConstraintSet constraints(TypeUse type, String place) {
    List<Annotation> annotations = new ArrayList<>();
    List<Check> checks = new ArrayList<>();
    List<Annotation> unfit = new ArrayList<>();
    for (Annotation constraint : ConstraintAnnotations.among(type.annotations())) {
      try {
        if (!ConstraintAnnotations.needsValidator(constraint)) {
          Checks.compile(constraint, type.boxed(), limits.numberLength())
              .ifPresentOrElse(checks::addAll, () -> unfit.add(constraint));
        }
        annotations.add(constraint);
      } catch (IllegalArgumentException wrong) {
        flaws.add(
            place,
            "@"
                + constraint.annotationType().getSimpleName()
                + " is malformed ("
                + firstLine(wrong)
                + "). Correct its attributes.");
      }
    }
    return new ConstraintSet(
        List.copyOf(annotations), List.copyOf(checks), List.copyOf(unfit), List.of());
  }

  private Shape shape(TypeUse type, @Nullable TypeUse model, String place) {
    Class<?> raw = type.boxed();
    ScalarType scalar = scalars.find(raw);
    if (scalar != null && (scalars.hasConverter(raw) || !NamedShapes.isCustomised(raw))) {
      return formatted(scalar, type, place);
    }
    if (NamedShapes.isCustomised(raw) || jakarta.json.JsonValue.class.isAssignableFrom(raw)) {
      return new AnyShape(type.reflected(), Handling.JSONB);
    }
    if (Upload.class.isAssignableFrom(raw)) {
      return new FileShape();
    }
    if (raw == Object.class || Input.class.isAssignableFrom(raw)) {
      return new AnyShape(raw, raw == Object.class ? Handling.PLAIN : Handling.INPUT);
    }
    if (Map.class.isAssignableFrom(raw)) {
      return map(type, model, place);
    }
    TypeUse item = itemOf(type);
    if (item != null) {
      TypeUse modelItem =
          model == null
              ? null
              : Objects.requireNonNullElse(itemOf(model), model.withoutAnnotations());
      return list(type, slot(item.with(formatsOf(type)), modelItem, place), place);
    }
    return named.shape(
        type, model == null ? null : Objects.requireNonNullElse(itemOf(model), model), place);
  }

  private static @Nullable TypeUse itemOf(TypeUse type) {
    Class<?> raw = type.raw();
    if (raw.isArray()) {
      return type.argument(0);
    }
    if (Stream.class.isAssignableFrom(raw)) {
      return type.argumentOf(Stream.class, 0);
    }
    return raw == Iterable.class || Collection.class.isAssignableFrom(raw)
        ? type.argumentOf(Iterable.class, 0)
        : null;
  }

  private Shape list(TypeUse type, Slot items, String place) {
    Optional<String> delimiter = type.annotation(Delimited.class).map(Delimited::value);
    if (delimiter.isPresent()
        && (delimiter.get().isEmpty() || !(items.shape() instanceof ScalarType))) {
      flaws.add(
          place,
          "@Delimited needs a delimiter and a list of scalars. Change the items' type, or remove it.");
      delimiter = Optional.empty();
    }
    return new ListShape(type.raw(), items, delimiter);
  }

  private Shape map(TypeUse type, @Nullable TypeUse model, String place) {
    TypeUse key = type.argumentOf(Map.class, 0);
    TypeUse modelValue =
        model != null && Map.class.isAssignableFrom(model.raw())
            ? model.argumentOf(Map.class, 1)
            : null;
    Slot keys = slot(key.raw() == Object.class ? TypeUse.of(String.class) : key, null, place);
    if (!(keys.shape() instanceof ScalarType)) {
      flaws.add(
          place,
          "A map's keys must be text on the wire, but "
              + key.name()
              + " is not. Use a scalar, or add a Converter for it.");
      keys = slot(TypeUse.of(String.class), null, place);
    }
    return new MapShape(
        type.raw(),
        keys,
        slot(type.argumentOf(Map.class, 1).with(formatsOf(type)), modelValue, place));
  }

  private static List<Annotation> formatsOf(TypeUse type) {
    return type.annotations().stream()
        .filter(given -> given instanceof JsonbDateFormat || given instanceof JsonbNumberFormat)
        .toList();
  }

  private ScalarType formatted(ScalarType scalar, TypeUse type, String place) {
    if (type.annotation(Delimited.class).isPresent()) {
      flaws.add(
          place,
          "@Delimited applies to a list or a record, not to " + type.name() + ". Remove it.");
    }
    try {
      ScalarType dated =
          type.annotation(JsonbDateFormat.class)
              .map(format -> scalars.formatted(scalar, format))
              .orElse(scalar);
      return type.annotation(JsonbNumberFormat.class)
          .map(format -> scalars.formatted(dated, format))
          .orElse(dated);
    } catch (IllegalArgumentException | DateTimeException wrong) {
      flaws.add(
          place,
          "Its format does not suit "
              + type.name()
              + " ("
              + firstLine(wrong)
              + "). Give this attribute a pattern that does.");
      return scalar;
    }
  }

  private static String firstLine(RuntimeException failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
