package io.praxee.openapi.internal;

import static io.praxee.openapi.internal.tree.Trees.object;

import io.praxee.openapi.internal.tree.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The page that shows the documents, and its files: ours, then plugins', then the application's.
 */
public final class Browser {
  private static final String OWN_FOLDER = "/io/praxee/openapi/browser/";
  private static final List<String> OWN_FILES =
      List.of(
          "swagger-ui.css",
          "swagger-ui-bundle.js",
          "swagger-ui-bundle.js.LICENSE.txt",
          "praxee.css",
          "praxee.js",
          "page.html",
          "header.html",
          "footer.html");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private final Documents documents;
  private final Map<String, Asset> assets = new LinkedHashMap<>();
  private final Map<String, String> templates = new HashMap<>();

  Browser(Documents documents, List<String> addedFiles, Consumer<String> mistakes) {
    this.documents = documents;
    OWN_FILES.forEach(name -> add(OWN_FOLDER + name, Browser.class.getClassLoader(), mistakes));
    addedFiles.forEach(
        resource -> add(resource, Thread.currentThread().getContextClassLoader(), mistakes));
  }

  public Map<String, Asset> assets() {
    return Collections.unmodifiableMap(assets);
  }

  /** Returns the page for a server, where the root is the documentation's path and a slash. */
  String page(String root, boolean withRoutes) {
    return page(root, withRoutes ? root + "routes.txt" : null, version -> null);
  }

  /** Returns a page that holds its documents, and so works as a file beside its assets. */
  public String staticPage(String serverUrl) {
    return page("", null, version -> documents.served(version, serverUrl));
  }

  private String page(
      String root, @Nullable String routes, Function<String, @Nullable Object> embedded) {
    List<Map<String, Object>> versions =
        documents.byVersion().keySet().stream()
            .map(
                version ->
                    object(
                        "name",
                        version,
                        "json",
                        root + Documents.fileOf(version, "json"),
                        "yaml",
                        root + Documents.fileOf(version, "yaml"),
                        "document",
                        embedded.apply(version)))
            .toList();
    String site =
        JsonText.write(
                object("preferred", documents.preferred(), "routes", routes, "versions", versions))
            .replace("<", "\\u003c");
    Map<String, String> slots = new HashMap<>();
    slots.put("title", escaped(documents.title()));
    slots.put("assets", escaped(root + "assets"));
    slots.put("styles", tags(root, ".css", "<link rel=\"stylesheet\" href=\"", "\">"));
    slots.put(
        "scripts",
        "<script type=\"application/json\" id=\"praxee-site\">"
            + site
            + "</script>\n"
            + tags(root, ".js", "<script src=\"", "\"></script>"));
    slots.put("header", filled("header.html", slots));
    slots.put("footer", filled("footer.html", slots));
    return filled("page.html", slots);
  }

  private String tags(String root, String extension, String start, String end) {
    return assets.keySet().stream()
        .filter(name -> name.endsWith(extension))
        .map(
            name ->
                start
                    + escaped(
                        root
                            + "assets/"
                            + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
                    + end)
        .collect(Collectors.joining("\n"));
  }

  private String filled(String template, Map<String, String> slots) {
    return SLOT.matcher(templates.getOrDefault(template, ""))
        .replaceAll(
            slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), slot.group())));
  }

  private void add(String resource, ClassLoader loader, Consumer<String> mistakes) {
    String name = resource.substring(resource.lastIndexOf('/') + 1);
    try (InputStream in =
        loader.getResourceAsStream(resource.startsWith("/") ? resource.substring(1) : resource)) {
      if (in == null || name.isEmpty()) {
        mistakes.accept(
            "the browser's file "
                + resource
                + " is not on the class path. Add it, or correct its name.");
      } else if (name.endsWith(".html") && OWN_FILES.contains(name)) {
        templates.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } else {
        assets.put(name, new Asset(name, in.readAllBytes()));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException("Cannot read " + resource + ".", unreadable);
    }
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
