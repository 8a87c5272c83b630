package io.praxee.views;

import io.praxee.InputError;
import io.praxee.schema.Shape;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the elements for a field. */
final class Controls {
  private static final Set<String> TRUE = Set.of("true", "t", "1", "on", "yes");
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          LocalDate.class,
          "date",
          LocalTime.class,
          "time",
          YearMonth.class,
          "month",
          URI.class,
          "url",
          LocalDateTime.class,
          "datetime-local",
          Instant.class,
          "datetime-local",
          OffsetDateTime.class,
          "datetime-local",
          ZonedDateTime.class,
          "datetime-local");

  private Controls() {}

  /** Returns the control that suits the field's type. */
  static Tag usual(Field field) {
    Shape.Scalar scalar = field.scalar();
    Shape item =
        field.shape() instanceof Shape.Sequence list ? list.items().shape() : field.shape();
    if (item instanceof Shape.File) {
      return file(field);
    } else if (scalar == null) {
      return input(field, "text");
    } else if (!scalar.values().isEmpty() || scalar.type() == ZoneId.class) {
      return select(field, choicesOf(field));
    } else if (field.isList()) {
      return input(field, "text");
    }
    return switch (scalar.kind()) {
      case BOOLEAN -> checkBox(field);
      case INTEGER, NUMBER -> input(field, TYPES.getOrDefault(scalar.type(), "number"));
      case STRING ->
          input(
              field,
              HtmlConstraints.has(field, Email.class)
                  ? "email"
                  : TYPES.getOrDefault(scalar.type(), "text"));
    };
  }

  static Choices choicesOf(Field field) {
    Shape.Scalar scalar = field.scalar();
    if (field.type() == ZoneId.class) {
      return Choices.timeZones();
    } else if (scalar == null || scalar.values().isEmpty()) {
      throw new IllegalArgumentException(
          "The field " + field.name() + " is no enum or time zone. Pass its Choices.");
    }
    return Choices.of(scalar.values(), value -> value, field.form()::label);
  }

  static Tag input(Field field, String type) {
    if (field.isUndelimitedList()) {
      return withErrors(lines(field, type), field);
    }
    String value =
        switch (type) {
          case "password" -> null;
          case "date", "time", "month", "datetime-local" -> Moments.text(field, type);
          default -> field.text();
        };
    return withErrors(
        HtmlConstraints.apply(named(Tag.of("input").attr("type", type), field, false), type, field)
            .attr("value", value),
        field);
  }

  /** Returns a control for each item of a list, and a blank one for a further item. */
  static Tag lines(Field field, String type) {
    List<Tag> lines =
        Stream.concat(
                field.texts().stream().filter(text -> !text.isBlank() && !type.equals("password")),
                Stream.of(""))
            .map(
                text ->
                    Tag.of("input")
                        .attr("type", type)
                        .attr("name", field.name() + "[]")
                        .attr("value", text))
            .toList();
    Html rest =
        Html.join(
            lines.stream().skip(1).map(line -> line.attr("aria-label", field.label())).toList());
    return named(lines.get(0), field, true).between("", rest.markup());
  }

  static Tag textArea(Field field) {
    if (field.isUndelimitedList()) {
      throw new IllegalArgumentException(
          "One text area cannot hold the list " + field.name() + ". Make it @Delimited.");
    }
    // A browser drops the first line break, which must not be the user's.
    return withErrors(
        HtmlConstraints.apply(named(Tag.of("textarea"), field, false), "textarea", field)
            .add("\n")
            .add(field.text()),
        field);
  }

  static Tag hidden(String name, @Nullable String value) {
    return Tag.of("input").attr("type", "hidden").attr("name", name).attr("value", value);
  }

  static Tag file(Field field) {
    field.form().hasFile = true;
    return withErrors(
        named(Tag.of("input").attr("type", "file"), field, field.isList())
            .attr("multiple", field.isList())
            .attr("required", field.required()),
        field);
  }

  /** A browser sends nothing for an empty box, so a hidden field before it says false. */
  static Tag checkBox(Field field) {
    String text = field.text();
    Tag box =
        named(Tag.of("input").attr("type", "checkbox"), field, false)
            .attr("value", "true")
            .attr("checked", text != null && TRUE.contains(text.toLowerCase(Locale.ROOT)))
            .attr("required", HtmlConstraints.has(field, AssertTrue.class));
    return withErrors(box.between(hidden(field.name(), "false").markup(), ""), field);
  }

  static Tag choice(Field field, String type, Object value) {
    String text = field.textOf(value);
    boolean many = type.equals("checkbox");
    field.form().names.add(field.name());
    return Tag.of("input")
        .attr("type", type)
        .attr("id", field.idOf(text))
        .attr("name", field.name() + (many ? "[]" : ""))
        .attr("value", text)
        .attr("checked", field.texts().contains(text))
        .attr("required", !many && field.required());
  }

  static Tag group(Field field, String type, Choices choices) {
    boolean many = type.equals("checkbox");
    List<Tag> boxes =
        choices.all().stream()
            .map(
                each ->
                    Tag.of("label").add(choice(field, type, each.value())).add(" " + each.label()))
            .toList();
    Tag group =
        Tag.of("fieldset")
            .attr("id", field.id())
            .attr("role", many ? null : "radiogroup")
            .add(Tag.of("legend").add(field.label()))
            .add(Html.join(boxes));
    return withErrors(many ? withEmptyList(group, field) : group, field);
  }

  static Tag select(Field field, Choices choices) {
    return select(field, choices, field.isList());
  }

  static Tag select(Field field, Choices choices, boolean many) {
    List<String> selected = field.texts();
    // Otherwise the browser would choose the first for the user.
    boolean blank =
        !many
            && (!field.required()
                || choices.all().stream()
                    .noneMatch(each -> selected.contains(field.textOf(each.value()))));
    Tag select =
        named(Tag.of("select"), field, many)
            .attr("multiple", many)
            .attr("required", !many && field.required())
            .add(choices.options(field::textOf, selected, blank));
    return withErrors(many ? withEmptyList(select, field) : select, field);
  }

  /** Lets the user clear a list, for which a browser would send nothing. */
  private static Tag withEmptyList(Tag control, Field field) {
    return control.between(hidden(field.name() + "[]", "").markup(), "");
  }

  private static Tag named(Tag control, Field field, boolean many) {
    field.form().names.add(field.name());
    return control.attr("id", field.id()).attr("name", field.name() + (many ? "[]" : ""));
  }

  static Tag withErrors(Tag control, Field field) {
    List<InputError> errors = field.form().errorsAt(field.pointer());
    return errors.isEmpty()
        ? control
        : control
            .attr("aria-invalid", true)
            .attr("aria-describedby", errorId(field))
            .between("", errors(field).markup());
  }

  /** Returns the field's errors, unless the form shows them already. */
  static Html errors(Field field) {
    List<InputError> errors = field.form().show(field.form().errorsAt(field.pointer()));
    return errors.isEmpty()
        ? Html.text("")
        : Tag.of("span")
            .classes("field-error")
            .attr("id", errorId(field))
            .add(
                errors.stream()
                    .map(InputError::detail)
                    .distinct()
                    .collect(Collectors.joining(" ")));
  }

  private static String errorId(Field field) {
    return field.id() + "-error";
  }
}
