package io.praxee.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;

/** Sends requests exactly as they are written. */
final class Wire {
  private Wire() {}

  /** The status and the body of a GET, with a space between. */
  static String get(URI server, String target) {
    return send(server, "GET " + target + " HTTP/1.1\r\nHost: shop\r\nConnection: close\r\n\r\n");
  }

  static String send(URI server, String request) {
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      String response = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return response.isEmpty()
          ? ""
          : (response.substring(9, 13) + response.split("\r\n\r\n", 2)[1]).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static CompletableFuture<String> getLater(URI server, String target) {
    return CompletableFuture.supplyAsync(
        () -> get(server, target), work -> new Thread(work).start());
  }
}
