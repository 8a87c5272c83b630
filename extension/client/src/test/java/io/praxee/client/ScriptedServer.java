package io.praxee.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Gives prepared answers in turn, and the last one again and again. */
final class ScriptedServer implements AutoCloseable {
  static final HttpHandler HANG_UP = HttpExchange::close;

  final List<String> requests = new CopyOnWriteArrayList<>();
  private final Queue<HttpHandler> answers = new ConcurrentLinkedQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  ScriptedServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          String token =
              Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), "");
          requests.add(
              String.join(
                      " ",
                      exchange.getRequestMethod(),
                      exchange.getRequestURI().toString(),
                      body + token)
                  .strip());
          (answers.size() > 1 ? answers.remove() : answers.element()).handle(exchange);
        });
    server.start();
  }

  URI uri() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  void script(HttpHandler... next) {
    requests.clear();
    answers.clear();
    answers.addAll(List.of(next));
  }

  /** The body is JSON with single quotes, unless the headers, given in pairs, say otherwise. */
  static HttpHandler answer(int status, String body, String... headers) {
    return exchange -> {
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      for (int i = 0; i < headers.length; i += 2) {
        exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
      }
      byte[] bytes = body.replace('\'', '"').getBytes(UTF_8);
      exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
      exchange.close();
    };
  }

  /** Promises ten bytes and sends three. Then it hangs up, or falls silent. */
  static HttpHandler unfinished(boolean hangUp) {
    return exchange -> {
      exchange.sendResponseHeaders(200, 10);
      exchange.getResponseBody().write(new byte[3]);
      exchange.getResponseBody().flush();
      if (hangUp) {
        throw new IOException("Hanging up.");
      }
    };
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
