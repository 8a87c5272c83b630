package io.praxee.embedded.internal;

import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.inject.Stereotype;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.lang.annotation.Annotation;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The application's own classes.
 *
 * @param all every class, to be searched for resources and providers
 * @param undeclared those that Weld does not find by itself, for want of a {@code beans.xml}
 */
public record ApplicationClasses(List<Class<?>> all, List<Class<?>> undeclared) {
  private static final String SUFFIX = ".class";
  private static final Set<String> BEAN_DEFINING =
      Set.of(
          "jakarta.decorator.Decorator",
          "jakarta.ejb.Stateless",
          "jakarta.enterprise.context.Dependent",
          "jakarta.interceptor.Interceptor",
          "jakarta.ws.rs.ApplicationPath",
          "jakarta.ws.rs.Path",
          "jakarta.ws.rs.ext.Provider");

  /** The undeclared classes that a server would discover. Weld takes whatever it is handed. */
  List<Class<?>> undeclaredBeans() {
    return undeclared.stream()
        .filter(
            type -> Arrays.stream(type.getAnnotations()).anyMatch(ApplicationClasses::definesBean))
        .toList();
  }

  private static boolean definesBean(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    return BEAN_DEFINING.contains(type.getName())
        || type.isAnnotationPresent(NormalScope.class)
        || type.isAnnotationPresent(Stereotype.class);
  }

  /** The jar or folder that a class was loaded from. */
  public static Path archiveOf(Class<?> member) {
    var source = member.getProtectionDomain().getCodeSource();
    if (source == null) {
      throw new IllegalArgumentException(
          member.getName() + " is in no jar or folder. Name a class of your application.");
    }
    try {
      return Path.of(source.getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("Cannot locate " + member.getName(), e);
    }
  }

  /** Loads, without initialising them, the classes of the archives, and adds the single ones. */
  public static ApplicationClasses find(
      Set<Path> archives, Set<Class<?>> singles, ClassLoader loader) {
    Set<Class<?>> all = new LinkedHashSet<>();
    Set<Class<?>> undeclared = new LinkedHashSet<>();
    for (Path archive : archives) {
      try (FileSystem jar =
          Files.isDirectory(archive) ? null : FileSystems.newFileSystem(archive)) {
        Path root = jar == null ? archive : jar.getPath("/");
        List<Class<?>> found = classesUnder(root, archive, loader);
        all.addAll(found);
        if (!Files.exists(root.resolve("META-INF/beans.xml"))) {
          undeclared.addAll(found);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Cannot read " + archive + " as a jar or a class folder.", e);
      }
    }
    singles.stream().filter(all::add).forEach(undeclared::add);
    return new ApplicationClasses(List.copyOf(all), List.copyOf(undeclared));
  }

  private static List<Class<?>> classesUnder(Path root, Path archive, ClassLoader loader)
      throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.walk(root)) {
      names =
          files
              .map(file -> root.relativize(file).toString())
              // A hyphen marks package-info, module-info and whatever is under META-INF.
              .filter(name -> name.endsWith(SUFFIX) && !name.contains("-"))
              .map(name -> name.substring(0, name.length() - SUFFIX.length()))
              .map(name -> name.replace(root.getFileSystem().getSeparator(), "."))
              .sorted()
              .toList();
    }
    List<Class<?>> classes = new ArrayList<>();
    for (String name : names) {
      try {
        classes.add(Class.forName(name, false, loader));
      } catch (ClassNotFoundException e) {
        throw new IllegalArgumentException(
            archive
                + " holds "
                + name
                + ", which the class loader does not see. Put the archive on the class path.",
            e);
      } catch (NoClassDefFoundError e) {
        System.getLogger(ApplicationClasses.class.getName())
            .log(
                Level.WARNING,
                "Ignoring {0}: it needs {1}, which is not on the class path.",
                name,
                e.getMessage());
      }
    }
    return classes;
  }
}
