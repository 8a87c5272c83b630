package io.praxee.tck.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import java.net.URI;
import java.util.Collections;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Creation, changes in bulk, and links. */
public class ResourcesTest extends SemanticsTest {
  private Answer create() {
    return http.post("/orders", "{\"item\":\"tea\"}").expect(201);
  }

  @Test
  @Tag("rule:created-location")
  void whatIsCreatedHasItsCanonicalAddress() {
    Answer created = create();
    created.expectHeader("Location", http.url("/orders/" + created.number("/id")));
    http.get(pathOf(created.header("Location"))).expect(200).expectJson(created.text());
  }

  @Test
  @Tag("rule:created-location")
  void aPutHasALocationOnlyWhenItCreates() {
    http.put("/orders/9001", "{\"item\":\"tea\"}")
        .expect(201)
        .expectHeader("Location", http.url("/orders/9001"));
    http.put("/orders/9001", "{\"item\":\"rum\"}").expect(200).expectHeader("Location", null);
  }

  @Test
  @Tag("rule:created-location")
  void theAddressMayBeThatOfAnotherEndpoint() {
    Answer parcel = http.request("POST", "/orders/5/parcel").send().expect(201);
    parcel.expectHeader("Location", http.url("/orders/5/parcels/f%C3%BCr%20dich%3F"));
    http.get(pathOf(parcel.header("Location"))).expectJson(parcel.text());
  }

  @Test
  @Tag("rule:created-own-location")
  void anActionsOwnLocationStays() {
    http.request("POST", "/orders/" + create().number("/id") + "/copy")
        .send()
        .expect(201)
        .expectHeader("Location", "http://" + http.authority() + "/elsewhere");
  }

  @Test
  void aProxysPrefixWithAFinalSlashIsNotDoubled() {
    Answer created =
        http.request("POST", "/orders")
            .header("X-Forwarded-Prefix", "/shop/")
            .json("{\"item\":\"tea\"}")
            .send()
            .expect(201);
    assertThat(URI.create(String.valueOf(created.header("Location"))).getPath())
        .startsWith("/shop/")
        .doesNotContain("//")
        .endsWith("/orders/" + created.number("/id"));
    assertThat(created.string("/links/0/href")).isEqualTo(created.header("Location"));
  }

  @Test
  @Tag("rule:bulk-errors")
  void aBulkPutChangesAllOrPointsAtTheItem() {
    long id = create().number("/id");
    String good = "{\"id\":" + id + ",\"quantity\":4}";
    assertThat(
            http.put("/orders", "[" + good + ",{\"id\":1,\"quantity\":0},{}]")
                .expectProblem(400)
                .errors())
        .containsExactly(
            "payload /1/quantity min", "payload /2/id required", "payload /2/quantity required");
    assertThat(
            http.put("/orders", "[" + good + ",{\"id\":-1,\"quantity\":1}]")
                .expectProblem(409)
                .errors())
        .containsExactly("payload /1/id missing");
    assertThat(
            http.put("/orders", "[" + String.join(",", Collections.nCopies(4, good)) + "]")
                .expectProblem(400)
                .errors())
        .containsExactly("payload  size");
    assertThat(http.get("/orders/" + id).number("/quantity")).isEqualTo(1);
    http.put("/orders", "[" + good + "]").expect(204, "");
    assertThat(http.get("/orders/" + id).number("/quantity")).isEqualTo(4);
  }

  @Test
  @Tag("rule:links")
  void linksComeFromTheContractAndFollowTheState() {
    Answer order = create();
    String href = http.url("/orders/" + order.number("/id"));
    assertThat((Object) order.json("/links"))
        .isEqualTo(
            Answer.parse(
                """
        [{"rel":"self","href":"%1$s","action":"GET","types":["application/json","application/xml"]},
         {"rel":"edit","href":"%1$s","action":"PUT","types":["application/json"]},
         {"rel":"payment","href":"%1$s/payment?method=cash","action":"POST","types":[]}]"""
                    .formatted(href)));
    Call payment =
        http.request(order.string("/links/2/action"), pathOf(order.string("/links/2/href")));
    assertThat(payment.send().expect(200).json("/links").asJsonArray()).hasSize(1);
    payment.send().expectProblem(409);
  }
}
