package io.praxee.core.internal.query;

import io.praxee.Fieldset;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.query.Fields;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The expanded fieldsets of an application's representations. After deployment it is only read. */
final class Fieldsets {
  static final String DEFAULT = "default";

  private final Mistakes mistakes;
  private final int maxDepth;
  private final Map<Shape.Struct, Map<String, String>> declared = new HashMap<>();
  private final Map<Named, Fields> expanded = new HashMap<>();
  private final Set<Named> begun = new HashSet<>();

  private record Named(Shape.Struct struct, String name) {}

  Fieldsets(Mistakes mistakes, int maxDepth) {
    this.mistakes = mistakes;
    this.maxDepth = maxDepth;
  }

  /** Expands all that a selection from this root can name. */
  void prepare(Shape.Struct root) {
    for (Shape.Struct struct : Attributes.reachable(root, Attributes::of)) {
      get(struct, DEFAULT);
      declaredOn(struct).keySet().forEach(name -> get(struct, name));
    }
  }

  boolean has(Shape.Struct struct, String name) {
    return name.equals(DEFAULT) || declaredOn(struct).containsKey(name);
  }

  List<String> spellings(Shape.Struct struct) {
    return Stream.concat(Stream.of(DEFAULT), declaredOn(struct).keySet().stream())
        .distinct()
        .map(name -> "@" + name)
        .toList();
  }

  Fields get(Shape.Struct struct, String name) {
    Named key = new Named(struct, name);
    Fields fields = expanded.get(key);
    if (fields == null) {
      if (!begun.add(key)) {
        mistakes.add(
            struct.name(),
            "the fieldset \""
                + name
                + "\" contains itself. On the way back to it, name the attributes in braces.");
        return Selections.NONE;
      }
      fields = expand(struct, name);
      expanded.put(key, fields);
    }
    return fields;
  }

  private Fields expand(Shape.Struct struct, String name) {
    String text = declaredOn(struct).get(name);
    try {
      return text == null ? implicit(struct) : FieldsParser.parse(text, struct, this, maxDepth);
    } catch (QueryError error) {
      mistakes.add(struct.name(), "@Fieldset(\"" + text + "\") is wrong. " + error.detail());
      return Selections.NONE;
    }
  }

  private Fields implicit(Shape.Struct struct) {
    Map<String, Fields> all = new HashMap<>();
    for (Attribute attribute : Attributes.of(struct)) {
      Shape.Struct object = Attributes.objectIn(attribute);
      if (object == null) {
        all.put(attribute.name(), Selections.NONE);
      } else if (!Attributes.reachable(object, this::mayBeInDefault).contains(struct)) {
        all.put(attribute.name(), get(object, DEFAULT));
      }
    }
    return new Fields(all);
  }

  /**
   * Goes by the words of a declared default, which cannot be expanded yet. One that names a
   * fieldset may hold anything.
   */
  private List<Attribute> mayBeInDefault(Shape.Struct struct) {
    String text = declaredOn(struct).getOrDefault(DEFAULT, "@");
    List<String> words = List.of(text.split("[,.{}()]", -1));
    return Attributes.of(struct).stream()
        .filter(attribute -> text.contains("@") || words.contains(attribute.name()))
        .toList();
  }

  private Map<String, String> declaredOn(Shape.Struct struct) {
    return declared.computeIfAbsent(
        struct,
        absent -> {
          Map<String, String> byName = new LinkedHashMap<>();
          for (Fieldset fieldset : struct.type().getAnnotationsByType(Fieldset.class)) {
            String name = fieldset.name();
            if (byName.put(name, fieldset.value()) != null
                || name.isEmpty()
                || !name.chars().allMatch(Tokens::isInName)) {
              mistakes.add(
                  struct.name(),
                  "a fieldset is named \""
                      + name
                      + "\". Give each its own name, of letters, digits, _ and -.");
            }
          }
          return byName;
        });
  }
}
