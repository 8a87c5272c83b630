package io.praxee.benchmarks.driver;

import io.praxee.tck.support.War;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Writes and compiles applications with many routes, ten to a class. */
final class WideApplications {
  private static final int ACTIONS = 10;
  private static final String IMPORTS =
      """
      package wide;
      import io.praxee.*;
      import io.praxee.benchmarks.work.*;
      import jakarta.enterprise.context.ApplicationScoped;
      import jakarta.ws.rs.*;
      import jakarta.validation.Valid;
      """;

  private WideApplications() {}

  /**
   * Returns an archive in which class number N serves {@code /wideN/a0/{id}} and nine further
   * routes.
   */
  static WebArchive of(int routes, boolean withPraxee) throws IOException {
    Path folder = Files.createTempDirectory(Path.of(System.getProperty("tck.work")), "wide");
    List<String> arguments =
        new ArrayList<>(List.of("-parameters", "-proc:none", "-d", folder.toString()));
    for (int number = 0; number < routes / ACTIONS; number++) {
      arguments.add(
          Files.writeString(
                  folder.resolve("Wide" + number + ".java"),
                  IMPORTS + (withPraxee ? endpoint(number) : resource(number)))
              .toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The generated application does not compile.");
    }
    WebArchive war = War.ofPackage(io.praxee.benchmarks.work.Blog.class).build();
    try (Stream<Path> classes = Files.list(folder.resolve("wide"))) {
      classes.forEach(file -> war.addAsResource(file.toFile(), "wide/" + file.getFileName()));
    }
    return war;
  }

  private static String endpoint(int number) {
    return "@Endpoint public interface Wide"
        + number
        + " {"
        + methods(
            "@Route(\"GET /a#/{id}\") Post a#(long id, boolean drafts);",
            "@Route(\"POST /a#\") Post a#(@Payload NewPost post);")
        + "@ApplicationScoped class Controller implements Wide"
        + number
        + " {"
        + methods(
            "public Post a#(long id, boolean drafts) { return Blog.find(id, drafts); }",
            "public Post a#(NewPost post) { return Blog.create(post); }")
        + "}}";
  }

  private static String resource(int number) {
    return "@Path(\"wide"
        + number
        + "\") @Produces(\"application/json\") @ApplicationScoped public class Wide"
        + number
        + " {"
        + methods(
            "@GET @Path(\"a#/{id}\") public Post a#(@PathParam(\"id\") long id, @QueryParam(\"drafts\") boolean drafts) { return Blog.find(id, drafts); }",
            "@POST @Path(\"a#\") public Post a#(@Valid NewPost post) { return Blog.create(post); }")
        + "}";
  }

  private static String methods(String reading, String writing) {
    return IntStream.range(0, ACTIONS)
        .mapToObj(i -> (i % 2 == 0 ? reading : writing).replace("#", Integer.toString(i)))
        .collect(Collectors.joining("\n"));
  }
}
