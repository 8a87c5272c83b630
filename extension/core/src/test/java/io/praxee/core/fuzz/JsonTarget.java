package io.praxee.core.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Input;
import io.praxee.Problem;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON reader and writer, which must agree with Parsson. */
final class JsonTarget implements FuzzTarget {
  private static final JsonParserFactory PARSSON =
      JsonProvider.provider().createParserFactory(Map.of());

  private final Orders orders = new Orders();

  @Override
  public List<String> seeds() {
    return List.of(
        """
        {"id":7,"title":"Caf\\u00e9 \\"☕\\" \\ud83d\\ude00\\n","gift":true,"state":"paid","seat":"4_2",
         "at":"2024-02-29T10:00:00.5+05:30","day":"2024-02-29","price":12.50,"weight":-1e-3}""",
        """
        {"order":{"tags":["a","b"],"ids":"1,2","lines":[{"count":1,"parts":[{"count":2.0,"note":null}]}]}}""",
        """
        {"stock":{"a":[1,2],"":[]},"payment":{"number":"4242","type":"card"},"email":"ana@example.com"}""",
        "\uFEFF[ 0, -0, 1E+2, 9223372036854775807, false, null, {}, [[]], \"\\/\\b\" ]");
  }

  @Override
  public void check(byte[] input) {
    Object ours = orders.bind("application/json", input);
    Optional<String> text = asUtf8(input);
    if (text.isEmpty()) {
      return;
    }
    Optional<JsonValue> theirs = parsson(text.get());
    if (ours instanceof Input tree) {
      assertThat(theirs).isPresent();
      assertThat(parsson(orders.bench.write(List.of(tree), "json")))
          .isEqualTo(parsson("[" + text.get() + "]"));
    } else if (theirs.isPresent()) {
      assertThat(((Problem) ours).errors())
          .allMatch(
              error -> !error.code().equals("malformed") || error.detail().contains("surrogate"));
    }
  }

  /** Is empty for what Praxee may read in another encoding. */
  private static Optional<String> asUtf8(byte[] input) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(input)).toString();
      return text.indexOf(0) >= 0
          ? Optional.empty()
          : Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (CharacterCodingException other) {
      return Optional.empty();
    }
  }

  private static Optional<JsonValue> parsson(String json) {
    try (JsonParser parser = PARSSON.createParser(new StringReader(json))) {
      parser.next();
      JsonValue value = parser.getValue();
      return parser.hasNext() ? Optional.empty() : Optional.of(value);
    } catch (RuntimeException refused) {
      return Optional.empty();
    }
  }
}
