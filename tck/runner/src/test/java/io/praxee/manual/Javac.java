package io.praxee.manual;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The compiler, with every module on its class path. It writes no classes. */
final class Javac implements AutoCloseable {
  // Without should-stop, one error would hide those of later phases in all other examples.
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-source", "17", "-Xmaxerrs", "10000", "--should-stop=ifError=FLOW");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files =
      compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

  Javac() throws IOException {
    Stream<Path> ofTests =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of);
    files.setLocationFromPaths(
        StandardLocation.CLASS_PATH,
        Stream.concat(Project.classPath().stream(), ofTests).distinct().toList());
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
  }

  boolean parses(String text) {
    return syntaxErrorsOf(new Unit("Trial", "", 1, text, Set.of())).isEmpty();
  }

  /** The errors of all units, each with its place. */
  List<String> errorsOf(List<Unit> units) throws IOException {
    List<String> errors = new ArrayList<>();
    List<Unit> parsed = new ArrayList<>();
    for (Unit unit : units) {
      // After one syntax error the compiler reports its consequences, and checks no types.
      syntaxErrorsOf(unit).stream()
          .findFirst()
          .ifPresentOrElse(errors::add, () -> parsed.add(unit));
    }
    task(parsed, errors).analyze();
    return errors;
  }

  private List<String> syntaxErrorsOf(Unit unit) {
    List<String> errors = new ArrayList<>();
    try {
      task(List.of(unit), errors).parse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return errors;
  }

  private JavacTask task(List<Unit> units, List<String> errors) {
    DiagnosticListener<JavaFileObject> listener =
        found -> {
          if (found.getKind() != Diagnostic.Kind.ERROR) {
            return;
          }
          String message = found.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
          if (!(found.getSource() instanceof Unit unit)) {
            errors.add(message);
          } else if (unit.counts(found)) {
            errors.add(unit.placeOf(found) + ": " + message);
          }
        };
    return (JavacTask) compiler.getTask(null, files, listener, OPTIONS, null, units);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
