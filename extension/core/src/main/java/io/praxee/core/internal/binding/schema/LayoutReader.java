package io.praxee.core.internal.binding.schema;

import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.json.bind.annotation.JsonbTransient;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties of a record or a bean, by the rules of JSON-B but in declaration order. */
final class LayoutReader {
  private static final MethodType GETTER = MethodType.genericMethodType(1);
  private static final MethodType SETTER =
      MethodType.methodType(void.class, Object.class, Object.class);

  private final Class<?> type;
  private final Map<Type, TypeUse> variables;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final MethodHandles.Lookup lookup = MethodHandles.lookup();

  LayoutReader(TypeUse use) {
    this.type = use.raw();
    this.variables = use.variables();
  }

  Layout read() throws ReflectiveOperationException {
    readFields(type);
    MethodHandle creator = type.isRecord() ? readRecord() : readBean();
    List<Property> properties = new ArrayList<>();
    for (Map.Entry<String, Draft> entry : drafts.entrySet()) {
      Draft draft = entry.getValue();
      if (draft.type != null
          && !draft.isTransient
          && draft.annotations.stream().noneMatch(JsonbTransient.class::isInstance)) {
        TypeUse use = withClassDefaults(TypeUse.declared(draft.type, draft.annotations, variables));
        properties.add(
            new Property(
                type,
                entry.getKey(),
                use,
                draft.getter,
                draft.position < 0 ? draft.setter : null,
                draft.position));
      }
    }
    JsonbPropertyOrder order = type.getAnnotation(JsonbPropertyOrder.class);
    if (order != null) {
      List<String> first = List.of(order.value());
      properties.sort(
          Comparator.comparingInt(
              property ->
                  first.contains(property.name()) ? first.indexOf(property.name()) : first.size()));
    }
    return new Layout(properties, creator);
  }

  private TypeUse withClassDefaults(TypeUse use) {
    List<Annotation> defaults = new ArrayList<>();
    for (Class<? extends Annotation> kind :
        List.of(JsonbDateFormat.class, JsonbNumberFormat.class, JsonbNillable.class)) {
      Stream.<AnnotatedElement>of(type, type.getPackage())
          .flatMap(place -> Stream.ofNullable(place.getAnnotation(kind)))
          .forEach(defaults::add);
    }
    return use.with(defaults);
  }

  private void readFields(@Nullable Class<?> owner) throws IllegalAccessException {
    if (owner == null || isPlatform(owner)) {
      return;
    }
    readFields(owner.getSuperclass());
    for (Field field : owner.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (!Modifier.isStatic(modifiers) && !field.isSynthetic()) {
        Draft draft = draft(field.getName(), field);
        draft.isTransient = Modifier.isTransient(modifiers);
        draft.fieldType = field.getAnnotatedType();
        if (Modifier.isPublic(modifiers)) {
          draft.offer(field.getAnnotatedType());
          draft.getter = lookup.unreflectGetter(opened(field)).asType(GETTER);
          draft.setter =
              Modifier.isFinal(modifiers) ? null : lookup.unreflectSetter(field).asType(SETTER);
        }
      }
    }
  }

  private MethodHandle readRecord() throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    for (int i = 0; i < components.length; i++) {
      Draft draft = draft(components[i].getName(), components[i]);
      draft.annotations.addAll(List.of(components[i].getAccessor().getAnnotations()));
      draft.offer(components[i].getAnnotatedType());
      draft.getter = lookup.unreflect(opened(components[i].getAccessor())).asType(GETTER);
      draft.position = i;
    }
    Class<?>[] parameters =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    return lookup.unreflectConstructor(opened(type.getDeclaredConstructor(parameters)));
  }

  private @Nullable MethodHandle readBean() throws IllegalAccessException {
    List<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(
                method ->
                    !Modifier.isStatic(method.getModifiers())
                        && !isPlatform(method.getDeclaringClass()))
            .sorted(
                Comparator.comparing(Method::isBridge)
                    .thenComparing(Method::getName)
                    .thenComparing(Method::toString))
            .toList();
    Set<String> gotten = new HashSet<>();
    for (Method method : methods) {
      String name =
          propertyName(
              method,
              method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class
                  ? "is"
                  : "get");
      name = name == null ? propertyName(method, "get") : name;
      if (name != null
          && method.getParameterCount() == 0
          && method.getReturnType() != void.class
          && gotten.add(name)) {
        Draft draft = draft(name, method);
        draft.offer(method.getAnnotatedReturnType());
        draft.getter = lookup.unreflect(opened(method)).asType(GETTER);
      }
    }
    for (Method method : methods) {
      String name = propertyName(method, "set");
      if (name != null && method.getParameterCount() == 1) {
        readSetter(draft(name, method), method);
      }
    }
    return readCreator();
  }

  private void readSetter(Draft draft, Method method) throws IllegalAccessException {
    AnnotatedType given = method.getAnnotatedParameterTypes()[0];
    draft.offer(given);
    TypeUse known = TypeUse.of(Objects.requireNonNull(draft.type), variables);
    Class<?> taken = TypeUse.of(given, variables).boxed();
    MethodHandle setter = lookup.unreflect(opened(method)).asFixedArity().asType(SETTER);
    if (taken.isAssignableFrom(known.boxed())) {
      draft.setter = setter;
    } else if (known.raw() == Optional.class && taken.isAssignableFrom(known.argument(0).raw())) {
      draft.setter = MethodHandles.filterArguments(setter, 1, unwrapper());
    }
  }

  private MethodHandle unwrapper() throws IllegalAccessException {
    try {
      return lookup.findVirtual(Wrapper.class, "unwrap", GETTER).bindTo(Wrapper.OPTIONAL);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private @Nullable MethodHandle readCreator() throws IllegalAccessException {
    Optional<Executable> chosen =
        Stream.<Executable>concat(
                Arrays.stream(type.getDeclaredConstructors()),
                Arrays.stream(type.getDeclaredMethods()))
            .filter(candidate -> candidate.isAnnotationPresent(JsonbCreator.class))
            .findFirst()
            .or(
                () ->
                    Arrays.stream(type.getDeclaredConstructors())
                        .filter(candidate -> candidate.getParameterCount() == 0)
                        .findFirst());
    if (chosen.isEmpty()) {
      return null;
    }
    Parameter[] parameters = chosen.get().getParameters();
    for (int i = 0; i < parameters.length; i++) {
      Draft draft = draft(nameOf(parameters[i]), parameters[i]);
      draft.offer(parameters[i].getAnnotatedType());
      draft.position = i;
    }
    return chosen.get() instanceof Method factory
        ? lookup.unreflect(opened(factory))
        : lookup.unreflectConstructor(opened((Constructor<?>) chosen.get()));
  }

  private String nameOf(Parameter parameter) {
    JsonbProperty renamed = parameter.getAnnotation(JsonbProperty.class);
    if (renamed == null || drafts.containsKey(parameter.getName())) {
      return parameter.getName();
    }
    return drafts.entrySet().stream()
        .filter(entry -> entry.getValue().annotations.contains(renamed))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(renamed.value());
  }

  private static @Nullable String propertyName(Method method, String prefix) {
    String name = method.getName();
    int at = prefix.length();
    if (!name.startsWith(prefix)
        || name.length() == at
        || !Character.isUpperCase(name.charAt(at))) {
      return null;
    }
    boolean acronym = name.length() > at + 1 && Character.isUpperCase(name.charAt(at + 1));
    return acronym
        ? name.substring(at)
        : Character.toLowerCase(name.charAt(at)) + name.substring(at + 1);
  }

  private Draft draft(String name, AnnotatedElement place) {
    Draft draft = drafts.computeIfAbsent(name, absent -> new Draft());
    draft.annotations.addAll(List.of(place.getAnnotations()));
    return draft;
  }

  private static <T extends AccessibleObject> T opened(T member) {
    member.trySetAccessible();
    return member;
  }

  static boolean isPlatform(Class<?> type) {
    return Stream.of("java.", "javax.", "jakarta.", "jdk.", "sun.")
        .anyMatch(type.getName()::startsWith);
  }

  /** What the field, the accessors and the creator's parameter have said about one property. */
  private static final class Draft {
    final Set<Annotation> annotations = new LinkedHashSet<>();
    @Nullable AnnotatedType fieldType;
    @Nullable AnnotatedType type;
    @Nullable MethodHandle getter;
    @Nullable MethodHandle setter;
    int position = -1;
    boolean isTransient;

    /** The first type counts, but the field's has the constraints on type arguments. */
    void offer(AnnotatedType offered) {
      if (type == null) {
        type =
            fieldType != null && fieldType.getType().equals(offered.getType())
                ? fieldType
                : offered;
      }
      annotations.addAll(List.of(offered.getAnnotations()));
    }
  }
}
