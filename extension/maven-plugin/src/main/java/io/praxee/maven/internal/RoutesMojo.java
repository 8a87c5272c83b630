package io.praxee.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.openapi.internal.RoutingTable;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Prints the routing table. */
@Mojo(
    name = "routes",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class RoutesMojo extends ContractMojo {
  /** {@code text} or {@code json}. */
  @Parameter(property = "routes.format", defaultValue = "text")
  String format = "text";

  /** A file to write in place of printing. */
  @Parameter(property = "routes.file")
  @Nullable File file;

  @Override
  void execute(Application application) throws IOException, MojoFailureException {
    RoutingTable table = new RoutingTable(application.contract());
    String text =
        switch (format) {
          case "text" -> table.text();
          case "json" -> table.json();
          default ->
              throw new MojoFailureException(
                  "The format \"" + format + "\" is unknown. Use text or json.");
        };
    if (file == null) {
      // Not logged, so that mvn -q prints the table and nothing else.
      System.out.print(text);
    } else {
      write(file.toPath(), text.getBytes(UTF_8));
      getLog().info("Wrote " + file);
    }
  }
}
