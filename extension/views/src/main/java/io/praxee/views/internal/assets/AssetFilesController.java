package io.praxee.views.internal.assets;

import io.praxee.Body;
import io.praxee.Exchange;
import io.praxee.Reply;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves an asset for ever under its fingerprint, and to be revalidated under its plain name. */
public final class AssetFilesController implements AssetFiles {
  private static final Pattern FINGERPRINTED =
      Pattern.compile("(.+)-\\p{XDigit}{" + Asset.DIGEST_LENGTH + "}(\\.\\w+)");

  private final AssetFolder folder;
  private final Exchange exchange;

  public AssetFilesController(AssetFolder folder, Exchange exchange) {
    this.folder = folder;
    this.exchange = exchange;
  }

  @Override
  public Reply<Body> asset(String name) {
    Matcher parts = FINGERPRINTED.matcher(name);
    return Optional.of(parts)
        .filter(Matcher::matches)
        .flatMap(found -> folder.find(found.group(1) + found.group(2)))
        .filter(asset -> asset.fingerprinted().equals(name))
        .map(asset -> send(asset, "public, max-age=31536000, immutable"))
        .or(() -> folder.find(name).map(asset -> send(asset, "no-cache")))
        .orElseGet(() -> Reply.notFound().detail("There is no such asset."));
  }

  private Reply<Body> send(Asset asset, String caching) {
    String tag = "\"" + asset.digest() + "\"";
    String type = MediaTypes.of(asset.name()).orElseThrow();
    boolean cached =
        exchange.request().header("If-None-Match").filter(tags -> tags.contains(tag)).isPresent();
    Reply<Body> reply =
        cached
            ? Reply.notModified()
            : Reply.<Body>ok(new Bytes(asset))
                .mediaType(type.startsWith("text/") ? type + "; charset=UTF-8" : type);
    return reply
        .header("ETag", tag)
        .header("Cache-Control", caching)
        .header("X-Content-Type-Options", "nosniff");
  }

  private record Bytes(Asset asset) implements Body {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      try (InputStream in = Asset.open(asset.source())) {
        in.transferTo(out);
      }
    }

    @Override
    public OptionalLong length() {
      return OptionalLong.of(asset.size());
    }
  }
}
