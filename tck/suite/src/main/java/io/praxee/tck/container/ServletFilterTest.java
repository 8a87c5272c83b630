package io.praxee.tck.container;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Server;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:filter-read-form")
public class ServletFilterTest extends ContainerTest {
  private Answer sign(String query, String form) {
    // Embedded has no servlets, so there the form arrives unread.
    return http.request("POST", "/guestbook" + query)
        .form(form)
        .send()
        .expectHeader("X-Peeked", server.has(Server.Capability.SERVLETS) ? "a" : null);
  }

  @Test
  void aFormThatAFilterHasReadIsStillBound() {
    sign("", "name=Ana+%26+Bo&tags=a&tags=b")
        .expect(200)
        .expectJson("{\"entry\":{\"name\":\"Ana & Bo\",\"tags\":[\"a\",\"b\"]},\"page\":\"none\"}");
  }

  @Test
  void itsTextIsStillUtf8() {
    assertThat(sign("", "name=Zo%C3%AB+%E6%97%A5&tags=a").expect(200).string("/entry/name"))
        .isEqualTo("Zoë 日");
  }

  @Test
  void theQueryAndTheFormStayApart() {
    sign("?page=query", "name=Ana&tags=a")
        .expectJson("{\"entry\":{\"name\":\"Ana\",\"tags\":[\"a\"]},\"page\":\"query\"}");
    sign("?page=query", "name=Ana&tags=a&page=form")
        .expectJson(
            "{\"entry\":{\"name\":\"Ana\",\"tags\":[\"a\"],\"page\":\"form\"},\"page\":\"query\"}");
  }
}
