package io.praxee.manual;

import java.net.URI;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.SimpleJavaFileObject;

/** Java text for the compiler. Its lines are those of a file in the checkout, from some line on. */
final class Unit extends SimpleJavaFileObject {
  private final String origin;
  private final int firstLine;
  private final String text;
  private final Set<String> excused;

  /**
   * Makes a unit.
   *
   * @param excused the codes of the compiler's errors that do not count
   */
  Unit(String fileName, String origin, int firstLine, String text, Set<String> excused) {
    super(URI.create("example:///" + fileName + ".java"), Kind.SOURCE);
    this.origin = origin;
    this.firstLine = firstLine;
    this.text = text;
    this.excused = excused;
  }

  boolean counts(Diagnostic<?> error) {
    return !excused.contains(error.getCode());
  }

  String placeOf(Diagnostic<?> error) {
    return origin + ":" + (firstLine + error.getLineNumber() - 1);
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
  }
}
