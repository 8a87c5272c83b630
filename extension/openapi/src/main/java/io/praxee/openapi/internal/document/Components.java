package io.praxee.openapi.internal.document;

import io.praxee.openapi.internal.tree.Trees;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The named schemas of one document. Names are chosen last, when all rivals for one are known. */
final class Components {
  /** One form of a struct or a union. The tag is a variant's discriminator and its value. */
  record Form(Shape shape, Direction direction, List<String> tag) {}

  static final class Component {
    private final Class<?> type;
    private final String shortName;
    private final boolean input;
    private final Map<String, Object> schema = Trees.object();
    private final List<Consumer<String>> referrers = new ArrayList<>();

    private Component(Class<?> type, String shortName, boolean input) {
      this.type = type;
      this.shortName = shortName;
      this.input = input;
    }

    /** Has the reference put in a map once the name is known. */
    Map<String, Object> referFrom(Map<String, Object> referrer, String member) {
      referrer.put(member, "");
      referrers.add(name -> referrer.put(member, "#/components/schemas/" + name));
      return referrer;
    }
  }

  private final Map<Form, Component> byForm = new LinkedHashMap<>();

  Component of(Form form, Class<?> type, String name, Consumer<Map<String, Object>> describe) {
    Component component = byForm.get(form);
    if (component == null) {
      component = new Component(type, name, form.direction().isInput());
      // Registered before it is described, because it may contain itself.
      byForm.put(form, component);
      describe.accept(component.schema);
    }
    return component;
  }

  /** Names the schemas, completes every reference to them, and returns them. */
  Map<String, Object> finish() {
    Map<String, Object> schemas = new TreeMap<>();
    for (Component component : byForm.values()) {
      String wanted = nameOf(component).replaceAll("[^A-Za-z0-9._-]", "_");
      String name = wanted;
      for (int number = 2; schemas.containsKey(name); number++) {
        name = wanted + number;
      }
      schemas.put(name, component.schema);
      for (Consumer<String> referrer : component.referrers) {
        referrer.accept(name);
      }
    }
    return schemas;
  }

  private String nameOf(Component component) {
    List<Component> namesakes =
        byForm.values().stream()
            .filter(other -> other.shortName.equals(component.shortName))
            .toList();
    boolean rivalled = namesakes.stream().anyMatch(other -> other.type != component.type);
    boolean alsoSent =
        namesakes.stream().anyMatch(other -> other.type == component.type && !other.input);
    return (rivalled ? qualifier(component.type) : "")
        + component.shortName
        + (component.input && alsoSent ? "Input" : "");
  }

  private static String qualifier(Class<?> type) {
    if (type.getEnclosingClass() != null) {
      return type.getEnclosingClass().getSimpleName();
    }
    String folder = type.getPackageName().substring(type.getPackageName().lastIndexOf('.') + 1);
    return folder.isEmpty() ? "" : Character.toUpperCase(folder.charAt(0)) + folder.substring(1);
  }
}
