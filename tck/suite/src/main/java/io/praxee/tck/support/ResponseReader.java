package io.praxee.tck.support;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads an HTTP/1.1 response from a bare connection, and nothing beyond it. */
final class ResponseReader {
  private final InputStream in;

  ResponseReader(InputStream in) {
    this.in = in;
  }

  Answer read(String requestLine) throws IOException {
    int status = Integer.parseInt(line().split(" ", 3)[1]);
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String line = line(); !line.isEmpty(); line = line()) {
      String[] field = line.split(":", 2);
      headers.computeIfAbsent(field[0], name -> new ArrayList<>()).add(field[1].strip());
    }
    if (status < 200) {
      return read(requestLine);
    }
    boolean bodiless = requestLine.startsWith("HEAD ") || status == 204 || status == 304;
    return new Answer(requestLine, status, headers, bodiless ? new byte[0] : body(headers));
  }

  private byte[] body(Map<String, List<String>> headers) throws IOException {
    if (headers.containsKey("Transfer-Encoding")) {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      for (int size = Integer.parseInt(line(), 16); size > 0; size = Integer.parseInt(line(), 16)) {
        body.write(in.readNBytes(size));
        line();
      }
      line();
      return body.toByteArray();
    }
    List<String> length = headers.get("Content-Length");
    return length == null ? in.readAllBytes() : in.readNBytes(Integer.parseInt(length.get(0)));
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException("The connection closed before the response was complete.");
      }
      line.append((char) c);
    }
    return line.toString().stripTrailing();
  }
}
