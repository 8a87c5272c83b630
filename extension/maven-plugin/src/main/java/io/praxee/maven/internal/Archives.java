package io.praxee.maven.internal;

import io.praxee.Endpoint;
import jakarta.decorator.Decorator;
import jakarta.ejb.Singleton;
import jakarta.ejb.Stateful;
import jakarta.ejb.Stateless;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.inject.Stereotype;
import jakarta.enterprise.inject.Vetoed;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Discovers endpoints and beans on a class path, by the rules of CDI. It runs none of their code.
 */
final class Archives {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern MODE = Pattern.compile("bean-discovery-mode\\s*=\\s*[\"'](\\w+)");
  private static final Set<Class<?>> DEFINING =
      Set.of(Dependent.class, Stateless.class, Stateful.class, Singleton.class);

  private final ClassLoader loader;
  private final Set<Class<?>> endpoints = new LinkedHashSet<>();
  private final Set<Class<?>> seen = new HashSet<>();
  private final List<FoundBean> beans = new ArrayList<>();

  Archives(List<Path> classPath, Path webBeansXml, ClassLoader loader) throws IOException {
    this.loader = loader;
    scan(
        classPath.get(0), Files.exists(webBeansXml) ? webBeansXml : descriptorIn(classPath.get(0)));
    for (Path entry : classPath.subList(1, classPath.size())) {
      if (Files.isDirectory(entry)) {
        scan(entry, descriptorIn(entry));
      } else if (Files.exists(entry) && entry.toString().endsWith(".jar")) {
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
          scan(jar.getPath("/"), descriptorIn(jar.getPath("/")));
        }
      }
    }
    List.copyOf(beans).forEach(special -> beans.removeIf(special::specializes));
    beans.sort(Comparator.comparing(bean -> bean.type().getName()));
  }

  List<Class<?>> endpoints() {
    return List.copyOf(endpoints);
  }

  List<FoundBean> beans() {
    return List.copyOf(beans);
  }

  private static Path descriptorIn(Path root) {
    return root.resolve("META-INF/beans.xml");
  }

  private void scan(Path root, Path descriptor) throws IOException {
    boolean declared = Files.exists(descriptor);
    String xml = declared ? COMMENT.matcher(textOf(descriptor)).replaceAll("") : "";
    String mode =
        MODE.matcher(xml).results().map(match -> match.group(1)).findFirst().orElse("annotated");
    List<Path> files;
    try (Stream<Path> all = Files.walk(root)) {
      files = all.filter(file -> file.toString().endsWith(".class")).sorted().toList();
    }
    if (mode.equals("none") || !(declared || mentionsPraxee(files))) {
      return;
    }
    for (Path file : files) {
      String name =
          root.relativize(file).toString().replaceAll("[/\\\\]", ".").replaceFirst("\\.class$", "");
      if (!name.contains("-")) {
        inspect(name, mode.equals("all"), xml);
      }
    }
  }

  private void inspect(String name, boolean all, String xml) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!seen.add(type)
          || type.isAnnotation()
          || type.isAnnotationPresent(Vetoed.class)
          || type.getPackage().isAnnotationPresent(Vetoed.class)) {
        return;
      }
      if (type.isAnnotationPresent(Endpoint.class)) {
        endpoints.add(type);
      }
      if (isManaged(type)
          && (all || Arrays.stream(type.getAnnotations()).anyMatch(Archives::definesBean))) {
        for (FoundBean bean : FoundBean.declaredBy(type)) {
          if (bean.priority().isPresent()
              || !bean.isAlternative()
              || xml.matches("(?s).*>\\s*" + Pattern.quote(name) + "\\s*<.*")) {
            beans.add(bean);
            bean.endpoints().forEach(endpoints::add);
          }
        }
      }
    } catch (ClassNotFoundException | NoClassDefFoundError needsOptionalLibrary) {
      // A container passes over such a class too.
    }
  }

  private static boolean isManaged(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && (type.getEnclosingClass() == null || Modifier.isStatic(type.getModifiers()))
        && !type.isAnnotationPresent(Interceptor.class)
        && !type.isAnnotationPresent(Decorator.class)
        && FoundBean.constructorOf(type).isPresent();
  }

  private static boolean definesBean(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    return DEFINING.contains(type)
        || type.isAnnotationPresent(NormalScope.class)
        || type.isAnnotationPresent(Stereotype.class);
  }

  private static boolean mentionsPraxee(List<Path> files) throws IOException {
    for (Path file : files) {
      if (textOf(file).contains("io/praxee/")) {
        return true;
      }
    }
    return false;
  }

  private static String textOf(Path file) throws IOException {
    return Files.readString(file, StandardCharsets.ISO_8859_1);
  }
}
