package io.praxee.manual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns the Java blocks of pages into units for the compiler; {@code docs/tck.md} has the rules. A
 * fragment becomes a class that extends that of the block before it, and so sees its declarations.
 */
final class Examples {
  private static final String GIVENS = "tck/runner/src/test/examples/";
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\n(.*?)^ *```");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package [\\w.]+;");
  private static final Pattern ELLIPSIS = Pattern.compile("(?<=^|[\\s{])\\.\\.\\.(?=$|[\\s}])");
  private static final Pattern TOP_LEVEL_CLASS =
      Pattern.compile("(?m)^((public|abstract|final) )*class ");
  private static final Pattern PARAGRAPH = Pattern.compile("\\A|\n\n(?=\\S)");
  private static final Pattern UNENDED_LINE = Pattern.compile("\\)(?=( +//.*)?\n(?! ))");
  private static final String METHOD = "private Object example() throws Throwable {";
  private static final Set<String> EXCUSED_IN_FRAGMENTS =
      Set.of(
          "compiler.err.missing.meth.body.or.decl.abstract",
          "compiler.err.missing.ret.stmt",
          "compiler.err.unreachable.stmt");

  /** What a fragment sees. */
  private record Scope(String className, Imports imports) {}

  private final Javac javac;
  private final List<Unit> units = new ArrayList<>();
  private final Scope everywhere;
  private int blocks;

  Examples(Javac javac) {
    this.javac = javac;
    everywhere = givens("all", new Scope("Object", Imports.ofPublicTypes(Project.sources())));
  }

  void addPage(String page, String markdown) {
    String name = Path.of(page).getFileName().toString().replace(".md", "");
    Scope scope = givens(name, everywhere);
    // Pages may use the same package for different classes.
    String ownPackage = "page" + units.size();
    for (Matcher block = BLOCK.matcher(markdown); block.find(); blocks++) {
      int line = (int) markdown.substring(0, block.start(1)).lines().count() + 1;
      String code =
          block.group(1).stripIndent().replaceAll("\\b(com\\.acme|org\\.example)\\b", ownPackage);
      Matcher declared = PACKAGE.matcher(code);
      if (!declared.find()) {
        scope = fragment(page, line, code, scope);
      } else if (code.substring(0, declared.start()).contains("@")) {
        String annotations = code.substring(0, declared.start());
        packageInfo(page, line, annotations, scope.imports().and(code));
        scope =
            fragment(
                page,
                line,
                annotations.replaceAll(".", "") + code.substring(declared.end()),
                scope);
      } else {
        units.add(new Unit("File" + units.size(), page, line, code, Set.of()));
        scope =
            new Scope(
                scope.className(),
                scope
                    .imports()
                    .and(declared.group().replace("package", "import").replace(";", ".*;")));
      }
    }
  }

  int blocks() {
    return blocks;
  }

  List<Unit> units() {
    return units;
  }

  private Scope givens(String name, Scope outer) {
    String file = GIVENS + name + ".jsh";
    Path path = Project.ROOT.resolve(file);
    return Files.exists(path) ? fragment(file, 1, Project.read(path), outer) : outer;
  }

  private void packageInfo(String page, int line, String annotations, Imports imports) {
    String name = "annotated" + units.size();
    String text = annotations + "package " + name + ";" + imports.neededBy(annotations);
    units.add(new Unit(name + "/package-info", page, line, text, Set.of()));
  }

  private Scope fragment(String origin, int line, String code, Scope outer) {
    Scope scope = new Scope("Example" + units.size(), outer.imports().and(code));
    Set<String> excused = new HashSet<>(EXCUSED_IN_FRAGMENTS);
    if (ELLIPSIS.matcher(code).find()) {
      excused.add("compiler.err.does.not.override.abstract");
    }
    String bare =
        ELLIPSIS
            .matcher(Imports.removedFrom(code).replace("= ...;", "= elided();"))
            .replaceAll("")
            .replaceAll("(?m)^@Override\\b", "");
    Optional<String> members =
        readings(bare)
            .filter(reading -> javac.parses("class Trial {" + reading + "\n}"))
            .findFirst();
    String text =
        "package examples;%s abstract class %s extends %s {%s\n}"
            .formatted(
                scope.imports().neededBy(bare),
                scope.className(),
                outer.className(),
                members.orElse(bare));
    units.add(new Unit(scope.className(), origin, line, text, excused));
    return members.isPresent() ? scope : outer;
  }

  /** The code as the members of a class: declarations alone, or with statements after them. */
  private static Stream<String> readings(String code) {
    String members = TOP_LEVEL_CLASS.matcher(code).replaceAll("static $0");
    Stream<String> withStatements =
        PARAGRAPH
            .matcher(members)
            .results()
            .map(
                start ->
                    members.substring(0, start.end())
                        + METHOD
                        + members.substring(start.end())
                        + "\n}");
    String asExpressions = METHOD + UNENDED_LINE.matcher(code).replaceAll("$0;") + "\n}";
    return Stream.concat(
        Stream.concat(Stream.of(members), withStatements), Stream.of(asExpressions));
  }
}
