package io.praxee.openapi.internal;

import io.praxee.IncomingRequest;
import io.praxee.Reply;
import java.net.URLConnection;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/** A file of the browser. */
public final class Asset {
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "js",
          "text/javascript;charset=utf-8",
          "css",
          "text/css;charset=utf-8",
          "json",
          "application/json",
          "svg",
          "image/svg+xml",
          "woff2",
          "font/woff2",
          "ico",
          "image/x-icon");

  private final byte[] bytes;
  private final String mediaType;
  private final String tag;

  Asset(String name, byte[] bytes) {
    String known =
        MEDIA_TYPES.getOrDefault(
            name.substring(name.lastIndexOf('.') + 1),
            URLConnection.guessContentTypeFromName(name));
    CRC32 sum = new CRC32();
    sum.update(bytes);
    this.bytes = bytes;
    this.mediaType = Objects.requireNonNullElse(known, "application/octet-stream");
    this.tag = "\"" + Long.toHexString(sum.getValue()) + "-" + bytes.length + "\"";
  }

  public byte[] bytes() {
    return bytes;
  }

  Reply<byte[]> reply(IncomingRequest request) {
    boolean cached = request.header("If-None-Match").filter(tags -> tags.contains(tag)).isPresent();
    Reply<byte[]> reply = cached ? Reply.notModified() : Reply.ok(bytes).mediaType(mediaType);
    return reply
        .header("ETag", tag)
        .header("Cache-Control", "no-cache")
        .header("X-Content-Type-Options", "nosniff");
  }
}
