package io.praxee.views;

import io.praxee.schema.Constraints;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the browser what the contract will check. What HTML cannot say is left to the server. */
final class HtmlConstraints {
  private static final Set<String> WITH_LENGTH =
      Set.of("text", "textarea", "password", "email", "url", "tel", "search");

  /** Constructs that JavaScript lacks or reads otherwise. */
  private static final Pattern JAVA_ONLY =
      Pattern.compile(
          "\\(\\?[^:=!]|\\\\[^dDwWsS.+*?()\\[\\]{}|^$/\\\\-]|&&|[*+?}]\\+|\\[[^\\]]*\\[");

  private HtmlConstraints() {}

  static Tag apply(Tag control, String type, Field field) {
    Schema schema = field.schema();
    if (schema == null || field.isList()) {
      return control;
    }
    Tag tag =
        control.attr(
            "required", field.required() && !type.equals("range") && !type.equals("color"));
    Constraints constraints = schema.constraints();
    if (WITH_LENGTH.contains(type)) {
      return tag.attr(
              "minlength",
              constraints.minSize().stream()
                  .filter(least -> least > 1)
                  .boxed()
                  .findFirst()
                  .orElse(null))
          .attr("maxlength", constraints.maxSize().stream().boxed().findFirst().orElse(null))
          .attr(
              "pattern",
              type.equals("textarea")
                  ? null
                  : constraints.patterns().stream()
                      .flatMap(regex -> forBrowser(regex).stream())
                      .findFirst()
                      .orElse(null));
    } else if (type.equals("number") || type.equals("range")) {
      Shape.Scalar scalar = field.scalar();
      boolean whole = scalar != null && scalar.kind() == Shape.Scalar.Kind.INTEGER;
      return tag.attr("min", constraints.minimum().map(bound -> end(bound, whole, 1)).orElse(null))
          .attr("max", constraints.maximum().map(bound -> end(bound, whole, -1)).orElse(null))
          .attr("step", whole ? null : "any");
    }
    return tag;
  }

  static boolean has(Field field, Class<? extends Annotation> constraint) {
    Schema schema = field.schema();
    return schema != null
        && schema.constraints().annotations().stream().anyMatch(constraint::isInstance);
  }

  private static String end(Constraints.Bound bound, boolean whole, int inwards) {
    if (!whole) {
      return bound.value().toPlainString();
    }
    BigDecimal end =
        bound.value().setScale(0, inwards > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR);
    boolean excluded = !bound.inclusive() && end.compareTo(bound.value()) == 0;
    return (excluded ? end.add(BigDecimal.valueOf(inwards)) : end).toPlainString();
  }

  /** Browsers want more characters escaped in a class than Java does. */
  static Optional<String> forBrowser(String regex) {
    if (JAVA_ONLY.matcher(regex).find()) {
      return Optional.empty();
    }
    StringBuilder out = new StringBuilder();
    int classStart = -1;
    for (int i = 0; i < regex.length(); i++) {
      char next = regex.charAt(i);
      if (next == '\\') {
        i++;
        out.append(classStart < 0 && regex.charAt(i) == '-' ? "" : "\\").append(regex.charAt(i));
        continue;
      }
      if (classStart < 0) {
        classStart = next != '[' ? -1 : regex.startsWith("^", i + 1) ? i + 2 : i + 1;
      } else if (next == ']') {
        classStart = -1;
      } else if ("(){}/|".indexOf(next) >= 0
          || (next == '-' && (i == classStart || regex.startsWith("]", i + 1)))) {
        out.append('\\');
      }
      out.append(next);
    }
    return Optional.of(out.toString());
  }
}
