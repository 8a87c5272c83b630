package io.praxee.sample;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Http;
import java.io.IOException;
import java.net.Authenticator;
import java.net.CookieHandler;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.net.http.HttpResponse.PushPromiseHandler;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;

/** Carries the typed client's requests, and holds each answer to the OpenAPI documents. */
final class DocumentedHttpClient extends HttpClient {
  private static final HttpClient REAL =
      HttpClient.newBuilder().version(Version.HTTP_1_1).proxy(Builder.NO_PROXY).build();

  private final Http http;

  DocumentedHttpClient(Http http) {
    this.http = http;
  }

  @Override
  public <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> handler)
      throws IOException, InterruptedException {
    AtomicReference<byte[]> body = new AtomicReference<>();
    HttpResponse<T> response =
        REAL.send(
            request,
            head ->
                BodySubscribers.mapping(
                    BodySubscribers.ofByteArray(),
                    bytes -> {
                      body.set(bytes);
                      return replay(bytes, handler.apply(head));
                    }));
    String target = request.uri().toString().substring(http.url("").length());
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    request.headers().map().forEach((name, values) -> headers.put(name, values.get(0)));
    Documented.check(
        http,
        request.method(),
        target,
        headers,
        new Answer(
            request.method() + " " + target,
            response.statusCode(),
            response.headers().map(),
            body.get()));
    return response;
  }

  private static <T> T replay(byte[] bytes, BodySubscriber<T> subscriber) {
    subscriber.onSubscribe(new Delivered());
    subscriber.onNext(List.of(ByteBuffer.wrap(bytes)));
    subscriber.onComplete();
    return subscriber.getBody().toCompletableFuture().join();
  }

  /** The subscription to a body that is handed over at once. */
  private static final class Delivered implements Flow.Subscription {
    @Override
    public void request(long count) {}

    @Override
    public void cancel() {}
  }

  @Override
  public <T> CompletableFuture<HttpResponse<T>> sendAsync(
      HttpRequest request, BodyHandler<T> handler) {
    throw new UnsupportedOperationException("Its answer would go unchecked.");
  }

  @Override
  public <T> CompletableFuture<HttpResponse<T>> sendAsync(
      HttpRequest request, BodyHandler<T> handler, PushPromiseHandler<T> pushes) {
    return sendAsync(request, handler);
  }

  @Override
  public Optional<CookieHandler> cookieHandler() {
    return REAL.cookieHandler();
  }

  @Override
  public Optional<Duration> connectTimeout() {
    return REAL.connectTimeout();
  }

  @Override
  public Redirect followRedirects() {
    return REAL.followRedirects();
  }

  @Override
  public Optional<ProxySelector> proxy() {
    return REAL.proxy();
  }

  @Override
  public SSLContext sslContext() {
    return REAL.sslContext();
  }

  @Override
  public SSLParameters sslParameters() {
    return REAL.sslParameters();
  }

  @Override
  public Optional<Authenticator> authenticator() {
    return REAL.authenticator();
  }

  @Override
  public Version version() {
    return REAL.version();
  }

  @Override
  public Optional<Executor> executor() {
    return REAL.executor();
  }
}
