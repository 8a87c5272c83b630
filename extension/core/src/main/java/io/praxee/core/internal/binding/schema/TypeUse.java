package io.praxee.core.internal.binding.schema;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type with its variables resolved, and the annotations where it is used. An array's one argument
 * is its component.
 */
public record TypeUse(Class<?> raw, List<TypeUse> arguments, List<Annotation> annotations) {
  public static TypeUse of(Class<?> type) {
    return new TypeUse(
        type, type.isArray() ? List.of(of(type.getComponentType())) : List.of(), List.of());
  }

  public static TypeUse of(AnnotatedType use, Map<Type, TypeUse> variables) {
    return bare(use, variables).with(List.of(use.getAnnotations()));
  }

  /** Reads a declaration's type, and puts the declaration's annotations on it. */
  public static TypeUse declared(
      AnnotatedType use, Collection<Annotation> declared, Map<Type, TypeUse> variables) {
    return of(use, variables).withoutOnComponents(declared).with(declared);
  }

  private static TypeUse bare(AnnotatedType use, Map<Type, TypeUse> variables) {
    if (use instanceof AnnotatedParameterizedType generic) {
      return new TypeUse(
          erasure(use.getType()),
          Arrays.stream(generic.getAnnotatedActualTypeArguments())
              .map(argument -> of(argument, variables))
              .toList(),
          List.of());
    }
    if (use instanceof AnnotatedArrayType array) {
      TypeUse component = of(array.getAnnotatedGenericComponentType(), variables);
      // No primitive is null, so "@Nullable byte[]" can only mean the array.
      return new TypeUse(
          component.raw.arrayType(),
          List.of(component),
          component.raw.isPrimitive()
              ? component.annotations.stream().filter(TypeUse::isNullable).toList()
              : List.of());
    }
    if (use instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] bounds = wildcard.getAnnotatedUpperBounds();
      return bounds.length == 0 ? of(Object.class) : of(bounds[0], variables);
    }
    return variables.getOrDefault(use.getType(), of(erasure(use.getType())));
  }

  private static Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erasure(generic.getRawType());
    }
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  /** In {@code @Size String[] names} the compiler puts the annotation on {@code String} as well. */
  private TypeUse withoutOnComponents(Collection<Annotation> declared) {
    if (!raw.isArray()) {
      return this;
    }
    TypeUse component = argument(0).withoutOnComponents(declared);
    List<Annotation> own =
        component.annotations.stream()
            .filter(annotation -> !declared.contains(annotation))
            .toList();
    return new TypeUse(
        raw, List.of(new TypeUse(component.raw, component.arguments, own)), annotations);
  }

  public TypeUse with(Collection<? extends Annotation> more) {
    return new TypeUse(
        raw, arguments, Stream.concat(annotations.stream(), more.stream()).distinct().toList());
  }

  TypeUse withoutAnnotations() {
    return new TypeUse(raw, arguments, List.of());
  }

  public <A extends Annotation> Optional<A> annotation(Class<A> type) {
    return annotations.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  boolean isMarkedNullable() {
    return annotations.stream().anyMatch(TypeUse::isNullable);
  }

  private static boolean isNullable(Annotation annotation) {
    return annotation.annotationType().getSimpleName().equals("Nullable");
  }

  public Class<?> boxed() {
    return MethodType.methodType(raw).wrap().returnType();
  }

  TypeUse argument(int index) {
    return index < arguments.size() ? arguments.get(index) : of(Object.class);
  }

  /** Returns an argument of a supertype, such as the item type of whatever is an Iterable. */
  TypeUse argumentOf(Class<?> ancestor, int index) {
    return variables().getOrDefault(ancestor.getTypeParameters()[index], of(Object.class));
  }

  /** Returns the values of the type variables of this class and of all its supertypes. */
  public Map<Type, TypeUse> variables() {
    Map<Type, TypeUse> variables = new HashMap<>();
    collectVariables(variables);
    return variables;
  }

  private void collectVariables(Map<Type, TypeUse> variables) {
    Type[] parameters = raw.getTypeParameters();
    for (int i = 0; i < Math.min(parameters.length, arguments.size()); i++) {
      variables.putIfAbsent(parameters[i], arguments.get(i));
    }
    Stream.concat(
            Stream.ofNullable(raw.getAnnotatedSuperclass()),
            Arrays.stream(raw.getAnnotatedInterfaces()))
        .forEach(parent -> of(parent, variables).collectVariables(variables));
  }

  /** Returns a subclass with the arguments that it passes on to this type. */
  TypeUse narrowedTo(Class<?> subclass) {
    Map<Type, TypeUse> passed = new HashMap<>();
    Stream.concat(
            Stream.ofNullable(subclass.getGenericSuperclass()),
            Arrays.stream(subclass.getGenericInterfaces()))
        .filter(parent -> parent instanceof ParameterizedType && erasure(parent) == raw)
        .map(parent -> ((ParameterizedType) parent).getActualTypeArguments())
        .forEach(
            given ->
                IntStream.range(0, given.length).forEach(i -> passed.put(given[i], argument(i))));
    return new TypeUse(
        subclass,
        Arrays.stream(subclass.getTypeParameters())
            .map(variable -> passed.getOrDefault(variable, of(erasure(variable))))
            .toList(),
        List.of());
  }

  /** Compares the types alone, without their annotations. */
  public boolean isSameAs(TypeUse other) {
    return boxed() == other.boxed()
        && arguments.size() == other.arguments.size()
        && IntStream.range(0, arguments.size())
            .allMatch(i -> argument(i).isSameAs(other.argument(i)));
  }

  int depth() {
    return 1 + arguments.stream().mapToInt(TypeUse::depth).max().orElse(0);
  }

  /** Returns a name such as {@code PageOfPost}. */
  String name() {
    if (raw.isArray()) {
      return "ListOf" + argument(0).name();
    }
    return boxed().getSimpleName()
        + (arguments.isEmpty()
            ? ""
            : arguments.stream().map(TypeUse::name).collect(Collectors.joining("And", "Of", "")));
  }

  public Type reflected() {
    return raw.isArray() || arguments.isEmpty()
        ? raw
        : new Generic(raw, arguments.stream().map(TypeUse::reflected).toList());
  }

  private record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }
  }
}
