package io.praxee.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.openapi.internal.Asset;
import io.praxee.openapi.internal.Documents;
import io.praxee.openapi.internal.Site;
import io.praxee.openapi.internal.tree.JsonText;
import io.praxee.openapi.internal.tree.YamlText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes each version's OpenAPI document, and a copy of the browser that opens as a file. */
@Mojo(
    name = "openapi",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class OpenApiMojo extends ContractMojo {
  /** Where the files go. */
  @Parameter(property = "openapi.directory", defaultValue = "${project.build.directory}/openapi")
  File directory;

  /** The URL that the documents' paths are below. */
  @Parameter(property = "openapi.serverUrl", defaultValue = "/")
  String serverUrl = "/";

  @Override
  void execute(Application application) throws IOException {
    Site site = application.site();
    Path root = directory.toPath();
    for (String version : site.documents().byVersion().keySet()) {
      Map<String, Object> document = site.documents().served(version, serverUrl);
      write(
          root.resolve(Documents.fileOf(version, "json")),
          JsonText.write(document).getBytes(UTF_8));
      write(
          root.resolve(Documents.fileOf(version, "yaml")),
          YamlText.write(document).getBytes(UTF_8));
    }
    for (Map.Entry<String, Asset> asset : site.browser().assets().entrySet()) {
      write(root.resolve("assets").resolve(asset.getKey()), asset.getValue().bytes());
    }
    write(root.resolve("index.html"), site.browser().staticPage(serverUrl).getBytes(UTF_8));
    getLog().info("Wrote " + root.resolve("index.html") + " and its documents.");
  }
}
