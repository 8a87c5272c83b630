package io.praxee.openapi.internal.document;

import io.praxee.openapi.internal.tree.Trees;
import io.praxee.schema.Constraints;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes constraints as JSON Schema keywords. */
final class Keywords {
  /** Flags, atomic groups, possessives, intersections and escapes that other dialects lack. */
  private static final Pattern JAVA_ONLY =
      Pattern.compile("\\(\\?[a-zA-Z>-]|(?<!\\\\)[*+?}]\\+|&&|\\\\[pPQAZzGhHRXV]");

  private Keywords() {}

  static void sizes(Constraints constraints, String counted, Map<String, Object> schema) {
    constraints.minSize().stream()
        .filter(size -> size > 0)
        .forEach(size -> schema.put("min" + counted, size));
    constraints.maxSize().ifPresent(size -> schema.put("max" + counted, size));
  }

  static void text(Constraints constraints, Map<String, Object> schema) {
    sizes(constraints, "Length", schema);
    constraints.patterns().forEach(pattern -> wholeMatch(pattern, schema));
    if (has(constraints, NotBlank.class)) {
      schema.putIfAbsent("minLength", 1);
      schema.putIfAbsent("pattern", "\\S");
    }
    if (has(constraints, Email.class)) {
      schema.put("format", "email");
    }
  }

  static void number(Constraints constraints, Map<String, Object> schema) {
    constraints
        .minimum()
        .ifPresent(
            bound -> schema.put(bound.inclusive() ? "minimum" : "exclusiveMinimum", bound.value()));
    constraints
        .maximum()
        .ifPresent(
            bound -> schema.put(bound.inclusive() ? "maximum" : "exclusiveMaximum", bound.value()));
  }

  static void truth(Constraints constraints, Map<String, Object> schema) {
    if (has(constraints, AssertTrue.class) || has(constraints, AssertFalse.class)) {
      schema.put("const", has(constraints, AssertTrue.class));
    }
  }

  /** A pattern that a client would misread is published as an extension, which binds nobody. */
  static void wholeMatch(String pattern, Map<String, Object> schema) {
    if (JAVA_ONLY.matcher(pattern).find()) {
      schema.put("x-java-pattern", pattern);
    } else if (schema.putIfAbsent("pattern", anchored(pattern)) != null) {
      addRule(Trees.object("pattern", anchored(pattern)), schema);
    }
  }

  static void addRule(Map<String, Object> rule, Map<String, Object> schema) {
    List<Object> rules = new ArrayList<>(Trees.asList(schema.get("allOf")));
    rules.add(rule);
    schema.put("allOf", rules);
  }

  private static String anchored(String pattern) {
    return "^(?:" + pattern + ")$";
  }

  private static boolean has(Constraints constraints, Class<? extends Annotation> type) {
    return constraints.annotations().stream().anyMatch(type::isInstance);
  }
}
