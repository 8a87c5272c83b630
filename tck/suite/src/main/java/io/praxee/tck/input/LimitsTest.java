package io.praxee.tck.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The default limits. */
public class LimitsTest extends InputTest {
  @Test
  @Tag("rule:body-refused-unread")
  @Tag("rule:server-refusals")
  void aGigabyteIsRefusedUnread() {
    for (String type : List.of("application/json", "multipart/form-data; boundary=B")) {
      Answer answer =
          http.request("POST", "/uploads")
              .header("Content-Length", "1000000000")
              .body(type, "{")
              .sendRaw();
      // A server with a limit of its own, such as WildFly, answers first with an empty 400.
      if (answer.status() != 400 || answer.bytes().length > 0) {
        answer.expectProblem(413);
      }
    }
    post("/books", "{'title':'A'}").expect(201);
  }

  @Test
  @Tag("rule:input-limits")
  void aMillionBracketsAreTooDeep() {
    int many = 1_000_000;
    for (Answer answer :
        List.of(
            post("/untyped/body", "[".repeat(many)),
            post("/books/lenient", "{'x':".repeat(many)),
            post("/types", "{'tree':" + "{'branches':[".repeat(many / 2)),
            post("/books", "application/xml", "<a>".repeat(many)),
            form("/books", "a" + "[]".repeat(many) + "=1"))) {
      assertThat(answer.expectProblem(400).string("/errors/0/code")).isEqualTo("too_deep");
    }
    post("/untyped/body", "[".repeat(100) + "]".repeat(100)).expect(200);
  }

  @Test
  @Tag("rule:input-limits")
  void numbersAreShortEnoughToComputeWith() {
    refused(post("/scalars", "{'price':" + "9".repeat(401) + "}"), "payload /price too_long");
    refused(post("/scalars", "{'id':1e999999999}"), "payload /id too_long");
    refused(get("/scalars?price=1e999999999"), "query /price type");
  }

  @Test
  @Tag("rule:input-limits")
  void keysAndValuesAreCounted() {
    refused(form("/untyped/body", "a[]=1&".repeat(10_001)), "payload  too_many");
    refused(post("/untyped/body", "[" + "0,".repeat(500_000) + "0]"), "payload  too_many");
  }

  @Test
  @Tag("rule:input-limits")
  void aHundredErrorsAreListed() {
    Answer answer =
        post("/books", "{'title':'A','tags':[" + "'',".repeat(5000) + "'']}").expectProblem(400);
    assertThat(answer.errors()).hasSize(100);
    assertThat(answer.json("/truncated").toString()).isEqualTo("true");
  }
}
