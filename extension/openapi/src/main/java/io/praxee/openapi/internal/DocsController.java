package io.praxee.openapi.internal;

import io.praxee.Exchange;
import io.praxee.Reply;
import io.praxee.openapi.internal.tree.JsonText;
import io.praxee.openapi.internal.tree.YamlText;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Serves the site. */
public final class DocsController implements Docs {
  // Descriptions are Markdown from anywhere: they load nothing from outside, and run no script.
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; connect-src *";

  private record Rendered(String serverUrl, Reply<byte[]> reply) {}

  private final Supplier<Site> site;
  private final Exchange exchange;
  private final String path;

  /** The latest text of each file. Nearly always one address is used for the server. */
  private final Map<String, Rendered> rendered = new ConcurrentHashMap<>();

  DocsController(Supplier<Site> site, Exchange exchange, String path) {
    this.site = site;
    this.exchange = exchange;
    this.path = path;
  }

  @Override
  public Reply<byte[]> page() {
    String root = exchange.request().baseUrl().getRawPath() + path + "/";
    return render(
            "page",
            "text/html;charset=utf-8",
            () -> site.get().browser().page(root, site.get().routes().isPresent()))
        .header("Content-Security-Policy", POLICY);
  }

  @Override
  public Reply<byte[]> preferredDocument(String format) {
    return document(site.get().documents().preferred(), format);
  }

  @Override
  public Reply<byte[]> document(String version, String format) {
    Documents documents = site.get().documents();
    if (!documents.byVersion().containsKey(version)) {
      String known = String.join(", ", documents.byVersion().keySet());
      return Reply.notFound()
          .detail(
              known.isEmpty()
                  ? "This API has no versions; its document is " + path + "/openapi.json."
                  : "There is no such version. Available: " + known + ".");
    }
    boolean json = format.equals("json");
    return render(
        Documents.fileOf(version, format),
        json ? "application/json" : "application/yaml",
        () -> {
          Map<String, Object> document =
              documents.served(version, exchange.request().baseUrl().toString());
          return json ? JsonText.write(document) : YamlText.write(document);
        });
  }

  @Override
  public Reply<byte[]> routes(String format) {
    boolean json = format.equals("json");
    return site.get()
        .routes()
        .map(
            table ->
                render(
                    "routes." + format,
                    json ? "application/json" : "text/plain;charset=utf-8",
                    json ? table::json : table::text))
        .orElseGet(() -> Reply.notFound().detail("The routing table is not published."));
  }

  @Override
  public Reply<byte[]> asset(String name) {
    Asset asset = site.get().browser().assets().get(name);
    return asset == null
        ? Reply.notFound().detail("The browser has no such file.")
        : asset.reply(exchange.request());
  }

  private Reply<byte[]> render(String file, String mediaType, Supplier<String> text) {
    String serverUrl = exchange.request().baseUrl().toString();
    Rendered latest = rendered.get(file);
    if (latest == null || !latest.serverUrl().equals(serverUrl)) {
      latest =
          new Rendered(
              serverUrl,
              Reply.ok(text.get().getBytes(StandardCharsets.UTF_8)).mediaType(mediaType));
      rendered.put(file, latest);
    }
    return latest.reply();
  }
}
