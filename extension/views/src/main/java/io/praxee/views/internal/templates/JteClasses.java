package io.praxee.views.internal.templates;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.runtime.ClassInfo;
import io.praxee.ReplyException;
import io.praxee.views.TemplateEngine.Template;
import io.praxee.views.internal.text.Output;
import java.lang.reflect.Parameter;
import java.net.URL;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The compiled jte templates of one class loader. */
final class JteClasses {
  private final ClassLoader loader;
  private final String packageName;
  private final TemplateEngine engine;
  private final Map<String, Template> loaded = new ConcurrentHashMap<>();

  JteClasses(ClassLoader loader, String packageName) {
    this.loader = loader;
    this.packageName = packageName;
    // jte takes its loader from the thread.
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      engine = TemplateEngine.createPrecompiled(null, ContentType.Html, null, packageName);
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  Optional<Template> find(String file) {
    return Optional.ofNullable(loaded.computeIfAbsent(file, this::load));
  }

  @Nullable URL classFile(String file) {
    return loader.getResource(className(file).replace('.', '/') + ".class");
  }

  private String className(String file) {
    return new ClassInfo(file, packageName).fullName;
  }

  private @Nullable Template load(String file) {
    // A loader keeps a lock for every class that it is asked for, even a missing one.
    if (loader instanceof JteCompiler.Loader own
        ? !own.has(className(file))
        : classFile(file) == null) {
      return null;
    }
    try {
      Class<?> type = loader.loadClass(className(file));
      // Class names lack the dots, so "show.de" and "showde" share one.
      return file.equals(type.getField("JTE_NAME").get(null))
          ? new Compiled(file, parametersOf(type, file), engine)
          : null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot load the template " + file + ".", e);
    }
  }

  private static Map<String, Class<?>> parametersOf(Class<?> type, String file) {
    Parameter[] declared =
        Stream.of(type.getMethods())
            .filter(method -> method.getName().equals("render"))
            .findFirst()
            .orElseThrow()
            .getParameters();
    if (!declared[0].isNamePresent()) {
      throw new IllegalStateException(
          "The template " + file + " has no parameter names. Compile with -parameters.");
    }
    Map<String, Class<?>> parameters = new LinkedHashMap<>();
    Stream.of(declared)
        .skip(2)
        .forEach(parameter -> parameters.put(parameter.getName(), parameter.getType()));
    return Collections.unmodifiableMap(parameters);
  }

  private record Compiled(String file, Map<String, Class<?>> parameters, TemplateEngine engine)
      implements Template {
    @Override
    public String render(Map<String, @Nullable Object> values, String format) {
      Output output = new Output(PageFormat.named(format).syntax());
      try {
        engine.render(file, new Arguments(file, values), output);
      } catch (TemplateException e) {
        throw e.getCause() instanceof ReplyException reply ? reply : e;
      }
      return output.toString();
    }
  }
}
