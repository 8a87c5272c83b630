package io.praxee.core.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptHeaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8 | application/json application/xml | application/xml
      text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8 | text/csv application/json | text/csv
      */* | application/json text/html | application/json
      application/json, text/javascript, */*; q=0.01 | text/html application/json | application/json
      text/csv, application/json | text/csv application/json | text/csv
      text/* | application/json text/csv | text/csv
      text/csv;q=0.4, application/json;q=0.401 | text/csv application/json | application/json
      text/csv;q=0 | text/csv | none
      text/html;q=0, */* | text/html application/json | application/json
      Application/JSON | text/html application/json | application/json
      text/csv;Q=0.1, application/json;q=0.6 | text/csv application/json | application/json
      text/csv;charset=utf-8;q=0.1, application/json;q=0.6 | text/csv application/json | application/json
      """)
  void theChoiceFollowsRfc9110(String header, String offered, String chosen) {
    List<String> offers = List.of(offered.split(" "));
    int position = new AcceptHeader(header).choose(parsed(offers));
    assertThat(position < 0 ? "none" : offers.get(position)).isEqualTo(chosen);
  }

  @Test
  void theHeaviestTypeWinsInAnyOrder() {
    Random random = new Random(1);
    List<String> offers = List.of("text/csv", "application/json", "application/xml", "text/html");
    for (int round = 0; round < 500; round++) {
      List<Integer> weights = random.ints(1, 1000).distinct().limit(offers.size()).boxed().toList();
      List<String> ranges = new ArrayList<>();
      for (int i = 0; i < offers.size(); i++) {
        ranges.add(offers.get(i) + "; x=\"a,b;q=1\" ;q=" + BigDecimal.valueOf(weights.get(i), 3));
      }
      Collections.shuffle(ranges, random);
      assertThat(new AcceptHeader(String.join(",", ranges)).choose(parsed(offers)))
          .as("%s", ranges)
          .isEqualTo(weights.indexOf(Collections.max(weights)));
    }
  }

  private static List<MediaType> parsed(List<String> types) {
    return types.stream().map(type -> MediaType.parse(type).orElseThrow()).toList();
  }
}
