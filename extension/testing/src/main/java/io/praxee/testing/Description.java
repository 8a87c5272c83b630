package io.praxee.testing;

import io.praxee.embedded.internal.ApplicationClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.AnnotationSupport;

/** The application that a test class asks for. Equal ones are shared. */
record Description(
    Set<Path> archives,
    Set<Class<?>> beans,
    Set<Field> instances,
    Map<String, String> properties,
    ClassLoader loader) {

  static Description of(Class<?> test, PraxeeTest declared) {
    Set<Path> archives = new LinkedHashSet<>();
    Stream.of(declared.application()).map(ApplicationClasses::archiveOf).forEach(archives::add);
    if (archives.isEmpty()) {
      archives.add(
          mainBeside(ApplicationClasses.archiveOf(test))
              .orElseThrow(
                  () ->
                      mistake(
                          test,
                          "its application's classes are not beside its own. Name one, as in @PraxeeTest(application = Main.class).")));
    }
    Map<String, String> properties = new TreeMap<>();
    for (String property : declared.properties()) {
      String[] parts = property.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw mistake(test, "\"" + property + "\" is no setting. Write it as key=value.");
      }
      properties.put(parts[0].strip(), parts[1].strip());
    }
    List<Field> instances = AnnotationSupport.findAnnotatedFields(test, TestBean.class);
    for (Field field : instances) {
      if (!Modifier.isStatic(field.getModifiers())) {
        throw mistake(
            test,
            "the application outlives the field "
                + field.getName()
                + " with @TestBean. Make it static.");
      }
    }
    return new Description(
        archives,
        new LinkedHashSet<>(List.of(declared.beans())),
        new LinkedHashSet<>(instances),
        properties,
        test.getClassLoader());
  }

  /** Knows the layouts of Maven, of Gradle and Eclipse, and of IntelliJ. */
  static Optional<Path> mainBeside(Path tests) {
    Path parent = tests.getParent();
    Stream<Path> candidates =
        tests.endsWith("test-classes")
            ? Stream.of(tests.resolveSibling("classes"))
            : tests.endsWith("test")
                ? Stream.of(tests.resolveSibling("main"))
                : parent != null && parent.endsWith("test")
                    ? Stream.of(parent.resolveSibling("production").resolve(tests.getFileName()))
                    : Stream.empty();
    return candidates.filter(Files::isDirectory).findFirst();
  }

  static ExtensionConfigurationException mistake(Class<?> where, String message) {
    return new ExtensionConfigurationException(where.getSimpleName() + ": " + message);
  }
}
