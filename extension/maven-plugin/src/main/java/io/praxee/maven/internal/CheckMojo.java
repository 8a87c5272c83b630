package io.praxee.maven.internal;

import io.praxee.openapi.internal.Documents;
import io.praxee.openapi.internal.tree.JsonText;
import io.praxee.openapi.internal.tree.Trees;
import io.praxee.openapi.internal.tree.YamlText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails on a mistake in the contract, and on a change that would break a client. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends ContractMojo {
  /** Earlier OpenAPI files, JSON or YAML. Each is compared with the version that it names. */
  @Parameter(property = "openapi.earlier")
  List<File> earlier = List.of();

  @Override
  void execute(Application application) throws IOException, MojoFailureException {
    Documents documents = application.site().documents();
    StringJoiner report = new StringJoiner("\n");
    for (File file : earlier) {
      List<String> changes = breaking(documents, file);
      if (!changes.isEmpty()) {
        report.add("These changes would break a client of " + file + ":");
        changes.forEach(change -> report.add("  - " + change));
      }
    }
    if (report.length() > 0) {
      throw new MojoFailureException(report.toString());
    }
    int routes = application.contract().routingTable().size();
    getLog()
        .info(
            "No mistakes in "
                + routes
                + (routes == 1 ? " route" : " routes")
                + (earlier.isEmpty() ? "." : ", and no breaking changes."));
  }

  private static List<String> breaking(Documents documents, File file)
      throws IOException, MojoFailureException {
    if (!file.isFile()) {
      throw new MojoFailureException(file + " does not exist. praxee:openapi writes such files.");
    }
    String text = Files.readString(file.toPath()).replaceFirst("^\uFEFF", "").strip();
    try {
      Map<String, Object> document =
          Trees.asObject(text.startsWith("{") ? JsonText.read(text) : YamlText.read(text));
      if (!String.valueOf(document.get("openapi")).startsWith("3.")) {
        throw new MojoFailureException(file + " is no OpenAPI 3 document.");
      }
      return documents.breaking(document);
    } catch (RuntimeException unreadable) {
      throw new MojoFailureException(
          file + " cannot be compared: " + unreadable.getMessage(), unreadable);
    }
  }
}
