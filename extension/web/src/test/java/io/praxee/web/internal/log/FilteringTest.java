package io.praxee.web.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonString;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FilteringTest {

  /** Each is the words, the mask, the values and what Active Support 6.1 makes of them. */
  static List<String> cases() throws IOException {
    try (InputStream in = FilteringTest.class.getResourceAsStream("/filter-cases.jsonl")) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheRecordedResult(String line) {
    JsonArray parts = Json.createReader(new StringReader(line)).readArray();
    ParameterFilter filter =
        new ParameterFilter(
            parts.getJsonArray(0).getValuesAs(JsonString::getString), parts.getString(1));

    Object masked = filter.values(parts.get(2), hidden -> {});

    assertThat(LogText.of(masked, 1000)).isEqualTo(parts.get(3).toString());
  }

  @Test
  void aSecretInAnAddressInsideAnAddressIsMasked() {
    ParameterFilter filter = new ParameterFilter(List.of("token"), "*");

    assertThat(filter.url("?back=%2Freset%3Ftoken%3Dabc&page=2#access_token=abc"))
        .isEqualTo("?back=*&page=2#access_token=*");
  }

  @Test
  void anyTextIsLoggedOnOneLineAndCanBeReadBack() {
    Random random = new Random(1);
    for (int run = 0; run < 2000; run++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(12), 0, run % 2 == 0 ? 0xA0 : 0x2070)
          .forEach(text::appendCodePoint);

      String logged = LogText.of(Map.of("key", text.toString()), 1000);

      assertThat(logged).doesNotContainPattern("\\R|\\p{Cntrl}");
      assertThat(Json.createReader(new StringReader(logged)).readObject().getString("key"))
          .isEqualTo(text.toString());
    }
  }
}
