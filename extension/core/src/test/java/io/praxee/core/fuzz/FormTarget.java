package io.praxee.core.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Input;
import io.praxee.ReplyException;
import io.praxee.core.internal.binding.Bench;
import io.praxee.core.internal.binding.BoundInput;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Queries and forms, with their nested keys. Flat keys must agree with the JDK's decoder. */
final class FormTarget implements FuzzTarget {
  private final Orders orders = new Orders();

  @Override
  public List<String> seeds() {
    return List.of(
        "id=010&title=Caf%C3%A9+%26+tea&gift=on&state=paid&at=2024-02-29T10:00+05:30&seat=4_2&price=&day",
        "lines[][count]=1&lines[][parts][][count]=2&lines[][count]=3&lines[][note]=x&tags[]=a&tags[]=b",
        "order[lines][7][count]=1&order[lines][-1][count]=2&order[ids]=1,2&order[ids]=3&order[gift]=0&order[gift]=1",
        "stock[a][]=1&stock[b]=2&payment[type]=card&payment[number]=4242&lines=[{\"count\":1}]");
  }

  @Override
  public void check(byte[] input) {
    orders.bind("application/x-www-form-urlencoded", input);
    String query = new String(input, UTF_8);
    orders.verify(Bench.query(orders.find, query));
    try (BoundInput bound =
        orders.find.open(new Bench.Request(query, Map.of(), InputStream.nullInputStream()))) {
      agreesOnFlatKeys(query, bound.queryValues());
    } catch (ReplyException refused) {
      assertThat(refused.reply().status()).isEqualTo(400);
    }
  }

  private static void agreesOnFlatKeys(String query, Input ours) {
    Map<String, Optional<String>> theirs = new HashMap<>();
    // Praxee drops final line breaks on purpose.
    for (String pair : query.replaceFirst("[\\r\\n]+\\z", "").split("&")) {
      String[] halves = pair.split("=", 2);
      String key = URLDecoder.decode(halves[0], UTF_8);
      if (!key.isEmpty() && !key.contains("[")) {
        theirs.put(
            key,
            halves.length == 1
                ? Optional.empty()
                : Optional.of(URLDecoder.decode(halves[1], UTF_8)));
      }
    }
    theirs.forEach((key, value) -> assertThat(ours.get(key).text()).isEqualTo(value));
  }
}
