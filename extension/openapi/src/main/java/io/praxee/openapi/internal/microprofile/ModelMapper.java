package io.praxee.openapi.internal.microprofile;

import static io.praxee.openapi.internal.tree.Trees.asList;
import static io.praxee.openapi.internal.tree.Trees.asObject;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Constructible;
import org.eclipse.microprofile.openapi.models.Extensible;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityRequirement;
import org.jspecify.annotations.Nullable;

/**
 * Copies a document into the server's model. It finds setters by name, because those of schemas
 * differ between MicroProfile OpenAPI 3 and 4. What the model has no place for is left out.
 */
final class ModelMapper {
  private static final Map<String, String> SETTERS =
      Map.of(
          "$ref",
          "setRef",
          "enum",
          "setEnumeration",
          "default",
          "setDefaultValue",
          "const",
          "setConstValue",
          "if",
          "setIfSchema",
          "then",
          "setThenSchema");

  /** The model's objects that are maps in a document. */
  private static final Map<Class<?>, String> ENTRY_SETTERS =
      Map.of(
          Paths.class,
          "setPathItems",
          Content.class,
          "setMediaTypes",
          APIResponses.class,
          "setAPIResponses",
          SecurityRequirement.class,
          "setSchemes");

  private ModelMapper() {}

  static <T extends Constructible> T map(Map<String, Object> members, Class<T> type) {
    T model = OASFactory.createObject(type);
    String entrySetter = ENTRY_SETTERS.get(type);
    if (entrySetter != null) {
      set(model, type, entrySetter, members);
      return model;
    }
    (type == Schema.class ? inServersDialect(members) : members)
        .forEach(
            (name, value) -> {
              if (name.startsWith("x-") && model instanceof Extensible<?> extensible) {
                extensible.addExtension(name, value);
              } else {
                set(model, type, SETTERS.getOrDefault(name, "set" + name), value);
              }
            });
    return model;
  }

  private static void set(Object model, Class<?> type, String name, @Nullable Object value) {
    for (Method setter : type.getMethods()) {
      if (value != null
          && setter.getName().equalsIgnoreCase(name)
          && setter.getParameterCount() == 1
          && !setter.isAnnotationPresent(Deprecated.class)) {
        try {
          setter.invoke(model, converted(value, setter.getGenericParameterTypes()[0]));
        } catch (ReflectiveOperationException refused) {
          throw new IllegalStateException(
              "The server's OpenAPI model refused " + setter + ".", refused);
        }
      }
    }
  }

  private static @Nullable Object converted(@Nullable Object value, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == Map.class) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        asObject(value)
            .forEach((name, member) -> entries.put(name, converted(member, arguments[1])));
        return entries;
      }
      List<@Nullable Object> items = new ArrayList<>();
      (value instanceof String one ? List.of(one) : asList(value))
          .forEach(item -> items.add(converted(item, arguments[0])));
      return items;
    }
    if (type instanceof Class<?> model && Constructible.class.isAssignableFrom(model)) {
      return map(asObject(value), model.asSubclass(Constructible.class));
    }
    if (type instanceof Class<?> choice && choice.isEnum()) {
      return Arrays.stream(choice.getEnumConstants())
          .filter(constant -> constant.toString().equals(value))
          .findFirst()
          .orElse(null);
    }
    if (value instanceof Number number && (type == BigDecimal.class || type == Integer.class)) {
      return type == Integer.class ? (Object) number.intValue() : new BigDecimal(number.toString());
    }
    return value;
  }

  private static Map<String, Object> inServersDialect(Map<String, Object> members) {
    Map<String, Object> schema = new LinkedHashMap<>(members);
    boolean modern =
        Arrays.stream(Schema.class.getMethods())
            .anyMatch(method -> method.getName().equals("setConstValue"));
    Object others = schema.remove("additionalProperties");
    if (modern && others instanceof Boolean) {
      schema.put("additionalPropertiesSchema", Map.of("booleanSchema", others));
    } else if (others != null) {
      schema.put(
          others instanceof Boolean ? "additionalPropertiesBoolean" : "additionalPropertiesSchema",
          others);
    }
    return modern ? schema : asOpenApi30(schema);
  }

  /** OpenAPI 3.0 has no null type, no conditions, and flags for exclusive bounds. */
  private static Map<String, Object> asOpenApi30(Map<String, Object> schema) {
    Map<String, Object> onlyNull = Map.of("type", "null");
    if (schema.get("type") instanceof List<?> types) {
      schema.putAll(Map.of("type", types.get(0), "nullable", types.contains("null")));
    }
    if (asList(schema.get("anyOf")).contains(onlyNull)) {
      schema.putAll(
          Map.of("allOf", asList(schema.remove("anyOf")).subList(0, 1), "nullable", true));
    }
    schema.remove("not", onlyNull);
    for (String end : List.of("Minimum", "Maximum")) {
      if (schema.get("exclusive" + end) instanceof Number bound) {
        schema.putAll(Map.of(end.toLowerCase(Locale.ROOT), bound, "exclusive" + end, true));
      }
    }
    return schema;
  }
}
