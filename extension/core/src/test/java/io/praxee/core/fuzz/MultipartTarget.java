package io.praxee.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Input;
import io.praxee.Upload;
import io.praxee.core.internal.binding.Bench;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Multipart bodies, which must give the same result however they are cut into packets. */
final class MultipartTarget implements FuzzTarget {
  private static final String TYPE = "multipart/form-data; boundary=B";
  private static final String PART = "--B\r\nContent-Disposition: form-data; name=";

  private final Orders orders = new Orders();

  @Override
  public List<String> seeds() {
    return List.of(
        PART
            + "\"order[title]\"\r\n\r\nCafé\r\n"
            + PART
            + "cover; filename=\"C:\\a\\b.txt\"\r\nContent-Type: text/plain\r\n\r\n-\r\n--\r\n--B--\r\n",
        "preamble\r\n"
            + PART
            + "order\r\nContent-Type: application/json\r\n\r\n{\"id\":2}\r\n--B--",
        PART
            + "order; filename=blob\r\nContent-Type: application/json\r\n\r\n{\"tags\":[\"a\"]}\r\n"
            + PART
            + "\"pages[]\"; filename*=UTF-8''na%C3%AFve\r\n\r\n\r\n--B--",
        PART
            + "_charset_\r\n\r\nlatin1\r\n"
            + PART
            + "\r\n title\r\nContent-Transfer-Encoding: 8bit\r\n\r\né\r\n"
            + PART
            + "cover; filename=\"\"\r\n\r\n\r\n--B--");
  }

  @Override
  public void check(byte[] input) throws IOException {
    orders.verify(Bench.post(orders.attach, TYPE, input));
    Object whole = orders.bind(TYPE, input);
    Object trickled =
        Bench.bind(
            orders.untyped, new Bench.Request("", Map.of("Content-Type", TYPE), trickle(input)));
    assertThat(describe(trickled)).isEqualTo(describe(whole));
  }

  private static Object describe(Object value) throws IOException {
    if (value instanceof Upload upload) {
      assertThat(upload.fileName()).doesNotContain("/", "\\", "\n").isNotEqualTo("..");
      return List.of(
          upload.fileName(), upload.mediaType(), HexFormat.of().formatHex(upload.bytes()));
    }
    if (value instanceof Input input) {
      return describe(input.plain());
    }
    if (value instanceof Map<?, ?> map) {
      return List.of(map.keySet(), describe(map.values()));
    }
    if (value instanceof Collection<?> items) {
      List<Object> described = new ArrayList<>();
      for (Object item : items) {
        described.add(describe(item));
      }
      return described;
    }
    return String.valueOf(value);
  }

  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] buffer, int from, int length) {
        return super.read(buffer, from, Math.min(length, 1 + pos % 3));
      }
    };
  }
}
