package io.praxee.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Workers stay with busy connections, and no request may notice. */
class ConnectionsTest {
  private static EmbeddedServer server;

  @Path("late")
  public static class LateReader {
    private static volatile InputStream kept;

    @POST
    public String readTheEarlierBody(InputStream body) {
      InputStream earlier = kept;
      kept = body;
      try {
        return earlier == null ? "first" : "read " + new String(earlier.readAllBytes(), UTF_8);
      } catch (IOException | IllegalStateException e) {
        return "refused";
      }
    }

    @GET
    public Response unusual() {
      return Response.status(422).build();
    }
  }

  @BeforeAll
  static void start() {
    server =
        Shop.builder().classes(LateReader.class).property("praxee.server.threads", "2").start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void moreBusyConnectionsThanThreadsEachGetTheirOwnAnswers() throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    URI till = server.uri().resolve("till");
    List<CompletableFuture<HttpResponse<String>>> answers =
        IntStream.range(0, 200)
            .mapToObj(
                n ->
                    HttpRequest.newBuilder(till).POST(HttpRequest.BodyPublishers.ofString("n" + n)))
            .map(request -> client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()))
            .toList();

    for (int n = 0; n < answers.size(); n++) {
      assertThat(answers.get(n).get(30, TimeUnit.SECONDS).body()).isEqualTo("n" + n);
    }
  }

  @Test
  void aRequestBehindASuspendedOneIsServedInOrder() throws Exception {
    Shop.Gate gate = server.beans().select(Shop.Gate.class).get();
    try (Socket socket = connect()) {
      send(socket, get("/yard", "keep-alive") + get("/till/suspended", "keep-alive"));
      gate.reached().get(30, TimeUnit.SECONDS);
      send(socket, get("/yard", "close"));
      gate.opened().complete("resumed");

      assertThat(rest(socket)).containsSubsequence("yard", "resumed", "yard");
    }
  }

  @Test
  void aStreamKeptFromAnEarlierRequestDoesNotReadALaterOne() throws IOException {
    String post =
        "POST /late HTTP/1.1\r\nHost: shop\r\nContent-Length: 6\r\nConnection: %s\r\n\r\nsecret";
    try (Socket socket = connect()) {
      send(socket, post.formatted("keep-alive") + post.formatted("close"));

      assertThat(rest(socket)).containsSubsequence("first", "refused");
    }
  }

  @Test
  void aStatusWithoutAKnownNameGetsNone() throws IOException {
    try (Socket socket = connect()) {
      send(socket, get("/late", "close"));

      assertThat(rest(socket)).startsWith("HTTP/1.1 422 \r\n");
    }
  }

  private static String get(String path, String connection) {
    return "GET " + path + " HTTP/1.1\r\nHost: shop\r\nConnection: " + connection + "\r\n\r\n";
  }

  private static Socket connect() throws IOException {
    Socket socket = new Socket(server.uri().getHost(), server.uri().getPort());
    socket.setSoTimeout(30_000);
    return socket;
  }

  private static void send(Socket socket, String text) throws IOException {
    socket.getOutputStream().write(text.getBytes(UTF_8));
  }

  private static String rest(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }
}
