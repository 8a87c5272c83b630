package io.praxee.views.internal.templates;

import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlInterceptor;
import gg.jte.runtime.TemplateUtils;
import gg.jte.support.ForSupport;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gathers the classes that templates name, and all that their signatures lead to. The compiler
 * wants a class path, and an application in a server has only a class loader.
 */
final class ReferencedClasses {
  private static final Pattern QUALIFIED = Pattern.compile("\\b(?:[a-z]\\w*+\\.){1,30}[A-Z]\\w*");
  private static final Pattern WILDCARD = Pattern.compile("@import\\s+([a-z][\\w.]*\\.)\\*");
  private static final Pattern SIMPLE = Pattern.compile("\\b[A-Z]\\w*");

  private final ClassLoader loader;
  private final Set<Type> seen = new HashSet<>();
  private final Deque<Type> waiting =
      new ArrayDeque<>(
          List.of(HtmlContent.class, HtmlInterceptor.class, TemplateUtils.class, ForSupport.class));

  ReferencedClasses(ClassLoader loader) {
    this.loader = loader;
  }

  ReferencedClasses addNamedIn(Collection<String> sources) {
    Set<String> names = new HashSet<>();
    for (String source : sources) {
      QUALIFIED.matcher(source).results().forEach(found -> names.add(found.group()));
      WILDCARD
          .matcher(source)
          .results()
          .forEach(
              folder ->
                  SIMPLE
                      .matcher(source)
                      .results()
                      .forEach(found -> names.add(folder.group(1) + found.group())));
    }
    names.forEach(name -> load(name).ifPresent(waiting::add));
    return this;
  }

  private Optional<Class<?>> load(String name) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError onlyLooksLikeOne) {
      return Optional.empty();
    }
  }

  void copyTo(Path folder) throws IOException {
    while (!waiting.isEmpty()) {
      Type type = waiting.remove();
      if (seen.add(type)) {
        if (type instanceof Class<?> plain && !plain.isArray() && !isInJdk(plain)) {
          copy(plain, folder);
        }
        waiting.addAll(referencesOf(type));
      }
    }
  }

  private static boolean isInJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
  }

  private static void copy(Class<?> type, Path folder) throws IOException {
    String file = type.getName().replace('.', '/') + ".class";
    try (InputStream bytes = type.getResourceAsStream("/" + file)) {
      if (bytes != null) {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.copy(bytes, folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static List<Type> referencesOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
              Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()))
          .toList();
    } else if (type instanceof WildcardType wildcard) {
      return Stream.concat(
              Stream.of(wildcard.getUpperBounds()), Stream.of(wildcard.getLowerBounds()))
          .toList();
    } else if (type instanceof TypeVariable<?> variable) {
      return List.of(variable.getBounds());
    } else if (type instanceof GenericArrayType array) {
      return List.of(array.getGenericComponentType());
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isArray()) {
      return List.of(plain.getComponentType());
    }
    try {
      return isInJdk(plain) ? List.of() : signaturesOf(plain);
    } catch (LinkageError | TypeNotPresentException optionalLibrary) {
      // If a template does need what is missing, the compiler says so.
      return List.of();
    }
  }

  private static List<Type> signaturesOf(Class<?> type) {
    List<Type> types = new ArrayList<>(List.of(type.getGenericInterfaces()));
    Stream.of(type.getGenericSuperclass(), type.getDeclaringClass())
        .filter(Objects::nonNull)
        .forEach(types::add);
    types.addAll(List.of(type.getTypeParameters()));
    types.addAll(List.of(type.getClasses()));
    Stream.of(type.getFields()).forEach(field -> types.add(field.getGenericType()));
    Stream.of(type.getMethods()).forEach(method -> types.add(method.getGenericReturnType()));
    Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
        .forEach(
            member -> {
              types.addAll(List.of(member.getGenericParameterTypes()));
              types.addAll(List.of(member.getGenericExceptionTypes()));
            });
    return types;
  }
}
