package io.praxee.core.internal.binding.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.fault.Report;
import io.praxee.core.internal.binding.syntax.JsonReader;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Applies the patches that JSON-P makes from the difference between two random documents. */
class PatchAgreementTest {
  private static final JsonProvider JSON = JsonProvider.provider();
  private static final Limits LIMITS =
      new Limits(1 << 20, 1, 1, 1, 100, 1, 1000, 100_000, 100, 100, 1000);
  private static final String[] KEYS = {"a", "b", "0", "~1", "x/y"};

  private final Random random = new Random(6);

  private JsonObject object(int depth) {
    JsonObjectBuilder object = JSON.createObjectBuilder();
    random
        .ints(random.nextInt(4), 0, KEYS.length)
        .forEach(at -> object.add(KEYS[at], value(depth - 1)));
    return object.build();
  }

  private JsonValue value(int depth) {
    int kind = random.nextInt(depth > 0 ? 5 : 2);
    if (kind == 2) {
      JsonArrayBuilder list = JSON.createArrayBuilder();
      IntStream.range(0, random.nextInt(4)).forEach(i -> list.add(value(depth - 1)));
      return list.build();
    }
    return kind > 2
        ? object(depth)
        : kind == 0
            ? JSON.createValue(random.nextInt(3))
            : JSON.createValue(KEYS[random.nextInt(2)]);
  }

  private static Node tree(Object json) {
    return new JsonReader(json.toString().getBytes(UTF_8), new Budget(LIMITS)).document();
  }

  @Test
  void aDifferenceTurnsOneDocumentIntoTheOtherEachTime() {
    for (int i = 0; i < 1500; i++) {
      JsonObject from = object(3);
      JsonObject to = object(3);
      Report report = new Report(10);
      JsonValue steps = JSON.createDiff(from, to).toJsonArray();
      Change jsonPatch = JsonPatch.parse(tree(steps), 1000, report);
      Change mergePatch = new MergePatch(tree(JSON.createMergeDiff(from, to).toJsonValue()));
      assertThat(report.isEmpty()).isTrue();
      for (Change change : List.of(jsonPatch, mergePatch, jsonPatch, mergePatch)) {
        assertThat(Plain.of(change.apply(tree(from), LIMITS)))
            .as("%s to %s by %s", from, to, steps)
            .isEqualTo(Plain.of(tree(to)));
      }
    }
  }

  @Test
  void aTestPassesExactlyForAnEqualValue() {
    for (int i = 0; i < 3000; i++) {
      JsonValue one = value(2);
      JsonValue other = value(2);
      assertThat(Trees.same(tree(one), tree(other)))
          .as("%s and %s", one, other)
          .isEqualTo(one.equals(other));
    }
  }
}
