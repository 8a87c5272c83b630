package io.praxee.cdi.internal.rest;

import io.praxee.core.internal.http.PercentCoding;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Asks the servlet request for what Jakarta REST does not tell. The embedded server never loads
 * this class.
 */
final class ServletRequests {
  static final String FORM = "application/x-www-form-urlencoded";

  private ServletRequests() {}

  static @Nullable String query(RestRuntime runtime) {
    return request(runtime).getQueryString();
  }

  static String remoteAddress(RestRuntime runtime) {
    return request(runtime).getRemoteAddr();
  }

  /**
   * Returns a form's bytes. If a servlet filter has asked for a parameter, only the parameters are
   * left of them.
   */
  static InputStream form(InputStream body, RestRuntime runtime) throws IOException {
    PushbackInputStream peeked = new PushbackInputStream(body);
    int first = peeked.read();
    if (first >= 0) {
      peeked.unread(first);
      return peeked;
    }
    HttpServletRequest request = request(runtime);
    Charset charset =
        Charset.forName(Objects.requireNonNullElse(request.getCharacterEncoding(), "ISO-8859-1"));
    List<String> queryKeys =
        Arrays.stream(Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1))
            .map(pair -> pair.split("=", -1)[0].replace('+', ' '))
            .map(key -> Objects.requireNonNullElse(PercentCoding.decode(key), key))
            .toList();
    StringJoiner form = new StringJoiner("&");
    // The values of the query stand first in each list.
    request
        .getParameterMap()
        .forEach(
            (key, values) ->
                Arrays.stream(values)
                    .skip(Collections.frequency(queryKeys, key))
                    .forEach(
                        value ->
                            form.add(
                                URLEncoder.encode(key, charset)
                                    + "="
                                    + URLEncoder.encode(value, charset))));
    return new ByteArrayInputStream(form.toString().getBytes(StandardCharsets.US_ASCII));
  }

  /** Puts the container's cookies, such as {@code JSESSIONID}, before those of the response. */
  static void keepCookies(ContainerResponseContext response, RestRuntime runtime) {
    HttpServletResponse servlet = runtime.contextObject(HttpServletResponse.class);
    if (servlet != null) {
      List<Object> cookies = new ArrayList<>(servlet.getHeaders("Set-Cookie"));
      cookies.addAll(response.getHeaders().getOrDefault("Set-Cookie", List.of()));
      response.getHeaders().put("Set-Cookie", cookies);
    }
  }

  private static HttpServletRequest request(RestRuntime runtime) {
    return (HttpServletRequest) runtime.servletRequest();
  }
}
