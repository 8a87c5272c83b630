package io.praxee.views.internal.templates;

import gg.jte.CodeResolver;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles templates while the application runs. It leaves no file behind. */
final class JteCompiler {
  private static final String PACKAGE = "gg.jte.generated.ondemand";

  private JteCompiler() {}

  /** Compiles the sources, which are given by file name. */
  static JteClasses compile(Map<String, String> sources, ClassLoader application) {
    if (ToolProvider.getSystemJavaCompiler() == null) {
      throw new IllegalStateException(
          "Inline templates and reloading need a JDK, and this Java has no compiler.");
    }
    try {
      Path work = Files.createTempDirectory("praxee-views");
      try {
        Path referenced = Files.createDirectory(work.resolve("referenced"));
        Path compiled = Files.createDirectory(work.resolve("compiled"));
        new ReferencedClasses(application).addNamedIn(sources.values()).copyTo(referenced);
        TemplateEngine engine =
            TemplateEngine.create(
                new Sources(sources), compiled, ContentType.Html, application, PACKAGE);
        engine.setTrimControlStructures(true);
        engine.setClassPath(List.of(referenced.toString()));
        engine.setCompileArgs("-proc:none", "-nowarn");
        engine.precompileAll();
        return new JteClasses(new Loader(compiled, application), PACKAGE);
      } finally {
        delete(work);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot compile templates.", e);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private record Sources(Map<String, String> byName) implements CodeResolver {
    @Override
    public @Nullable String resolve(String name) {
      return byName.get(name);
    }

    @Override
    public long getLastModified(String name) {
      return 0;
    }

    @Override
    public List<String> resolveAllTemplateNames() {
      return List.copyOf(byName.keySet());
    }
  }

  /** Holds the compiled classes in memory. */
  static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes = new HashMap<>();

    private Loader(Path folder, ClassLoader parent) throws IOException {
      super(parent);
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
          String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
          classes.put(name.substring(0, name.lastIndexOf('.')), Files.readAllBytes(file));
        }
      }
    }

    boolean has(String name) {
      return classes.containsKey(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
