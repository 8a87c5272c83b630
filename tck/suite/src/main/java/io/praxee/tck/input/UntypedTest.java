package io.praxee.tck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Nested keys, and the filters of untyped input. */
public class UntypedTest extends InputTest {
  @Test
  @Tag("rule:keys-nested")
  @Tag("rule:keys-conflict")
  void nestedKeysInAForm() throws IOException {
    List<String[]> rows = rows("nested-keys.tsv");
    assertThat(rows).hasSize(76);
    for (String[] row : rows) {
      // An empty body is no form.
      holds(form("/untyped/body", row[0]), row[0].isEmpty() ? "null" : row[1]);
    }
  }

  @Test
  @Tag("rule:keys-nested")
  @Tag("rule:server-refusals")
  void nestedKeysInAQuery() throws IOException {
    for (String[] row : rows("nested-keys.tsv")) {
      // In a request line WildFly refuses what is not ASCII, and drops a second question mark.
      Answer answer = get("/untyped/query?" + row[0].replace("ü", "%C3%BC").replace("?", "%3F"));
      boolean refusedByServer =
          row[0].contains("%") && row[1].equals("malformed") && answer.bytes().length == 0;
      if (refusedByServer) {
        answer.expect(400);
      } else {
        holds(answer, row[1]);
      }
    }
  }

  @Test
  @Tag("rule:untyped-filters")
  void requireAndPermit() throws IOException {
    List<String[]> rows = rows("filters.tsv");
    assertThat(rows).hasSize(33);
    for (String[] row : rows) {
      StringJoiner query = new StringJoiner("&", "?", "");
      if (!row[1].equals("-")) {
        Arrays.stream(row[1].split(" ", -1)).forEach(key -> query.add("require=" + key));
      }
      if (!row[2].equals("-")) {
        query.add(
            row[2].equals("()") ? "permit%5B%5D=" : "permit=" + URLEncoder.encode(row[2], UTF_8));
      }
      holds(http.post("/untyped/filter" + query, row[0]), row[3]);
    }
  }

  private static void holds(Answer answer, String expected) {
    if (expected.matches("(?!false|null)[a-z_]+")) {
      assertThat(answer.expectProblem(400).string("/errors/0/code"))
          .as("%s", answer)
          .isEqualTo(expected);
    } else {
      // As text, so that the order of keys counts.
      assertThat(answer.expect(200).json("/value").toString()).as("%s", answer).isEqualTo(expected);
    }
  }

  @Test
  @Tag("rule:untyped-input")
  void expectFetchAndConvert() {
    String expected = json("{'value':[2,[{'minutes':5}]]}");
    post("/untyped/recipe", "{'recipe':{'admin':true,'steps':[{'minutes':5,'x':1}]}}")
        .expect(200, expected);
    form("/untyped/recipe", "recipe[serves]=&recipe[steps][4][minutes]=5").expect(200, expected);
    refused(post("/untyped/recipe", "{'recipe':'Soup'}"), "payload /recipe required");
    refused(
        post("/untyped/recipe", "{'recipe':{'steps':[{'minutes':0}]}}"),
        "payload /recipe/steps/0/minutes min");
    refused(form("/untyped/recipe", "recipe[serves]=two"), "payload /recipe/serves type");
  }
}
