package io.praxee.views.internal.assets;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLConnection;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file under {@code assets/}.
 *
 * @param name its path there
 * @param source where its bytes are
 * @param size their number
 * @param digest a hash of them
 */
public record Asset(String name, URL source, long size, String digest) {
  static final int DIGEST_LENGTH = 16;

  static Asset read(String name, URL source) {
    try (InputStream in = open(source)) {
      MessageDigest hash = MessageDigest.getInstance("SHA-256");
      long size = in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), hash));
      return new Asset(
          name, source, size, HexFormat.of().formatHex(hash.digest(), 0, DIGEST_LENGTH / 2));
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException("Cannot read the asset " + name + ".", e);
    }
  }

  /** A cached connection would keep its jar open after the application has gone. */
  static InputStream open(URL source) throws IOException {
    URLConnection connection = source.openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  /** Returns {@code app-0123456789abcdef.css} for {@code app.css}. */
  public String fingerprinted() {
    int dot = name.lastIndexOf('.');
    return name.substring(0, dot) + "-" + digest + name.substring(dot);
  }
}
