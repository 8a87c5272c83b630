package io.praxee.views.internal.templates;

import gg.jte.runtime.Constants;
import io.praxee.views.TemplateEngine;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The templates that the build compiled, until one of their sources changes. */
public final class JteEngine implements TemplateEngine {
  private static final String INLINE = "inline.jte";

  private final ClassLoader application;
  private final @Nullable Path sources;
  private final int inlineLimit;
  private final Map<String, Template> inline = new ConcurrentHashMap<>();
  private volatile JteClasses classes;
  private @Nullable Map<String, FileTime> compiledFrom;

  /**
   * Makes an engine.
   *
   * @param sources the folder to watch; null for none
   */
  public JteEngine(ClassLoader application, @Nullable Path sources, int inlineLimit) {
    this.application = application;
    this.sources = sources;
    this.inlineLimit = inlineLimit;
    classes = new JteClasses(application, Constants.PACKAGE_NAME_PRECOMPILED);
  }

  @Override
  public String extension() {
    return "jte";
  }

  @Override
  public Optional<Template> find(String file) {
    return classes.find(file);
  }

  /** Compiles a source the first time that it is seen. */
  public Template inline(String source) {
    if (inline.size() >= inlineLimit && !inline.containsKey(source)) {
      throw new IllegalStateException(
          "There are more than "
              + inlineLimit
              + " inline templates, the limit of praxee.views.inline-templates. Keep a source constant, and pass what varies as a value.");
    }
    return inline.computeIfAbsent(
        source,
        text -> JteCompiler.compile(Map.of(INLINE, text), application).find(INLINE).orElseThrow());
  }

  /** Compiles the watched folder again if a file in it was added, changed or removed. */
  public void refresh() {
    if (sources != null) {
      try {
        refresh(sources);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read the templates in " + sources + ".", e);
      }
    }
  }

  private synchronized void refresh(Path folder) throws IOException {
    Map<String, FileTime> files = new HashMap<>();
    try (Stream<Path> walked = Files.walk(folder)) {
      for (Path file :
          walked
              .filter(each -> each.toString().endsWith(".jte") && Files.isRegularFile(each))
              .toList()) {
        files.put(
            folder.relativize(file).toString().replace(File.separatorChar, '/'),
            Files.getLastModifiedTime(file));
      }
    }
    if (compiledFrom == null ? !areBuilt(files) : !files.equals(compiledFrom)) {
      Map<String, String> texts = new HashMap<>();
      for (String file : files.keySet()) {
        texts.put(file, Files.readString(folder.resolve(file)));
      }
      classes = JteCompiler.compile(texts, application);
    }
    compiledFrom = files;
  }

  private boolean areBuilt(Map<String, FileTime> files) throws IOException {
    for (Map.Entry<String, FileTime> file : files.entrySet()) {
      URL built = classes.classFile(file.getKey());
      if (built == null || modified(built) < file.getValue().toMillis()) {
        return false;
      }
    }
    return true;
  }

  private static long modified(URL resource) throws IOException {
    URLConnection connection = resource.openConnection();
    connection.setUseCaches(false);
    // Asking for the time opens a stream.
    long time = connection.getLastModified();
    connection.getInputStream().close();
    return time;
  }
}
