package io.praxee.tck.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rules across attributes, custom constraints, and messages. */
public class RulesTest extends InputTest {
  @Test
  @Tag("rule:requires")
  void attributesAreCountedWithoutNulls() {
    post("/rules/orders", "{'phone':'1','coupon':'a','voucher':null}").expect(204);
    assertThat(
            refused(
                post("/rules/orders", "{'email':null,'coupon':'a','voucher':'b'}"),
                "payload  at_least",
                "payload  at_most"))
        .contains("\"email\", \"phone\"");
    refused(post("/rules/orders", "{'email':'nope'}"), "payload /email email");
  }

  @Test
  @Tag("rule:required-if")
  void anAttributeIsRequiredByASiblingOrAParameter() {
    post("/rules/orders?gift=on", "{'phone':'1','delivery':'post','address':'a','greeting':'b'}")
        .expect(204);
    refused(post("/rules/orders", "{'phone':'1','delivery':'post'}"), "payload /address required");
    refused(post("/rules/orders?gift=1", "{'phone':'1'}"), "payload /greeting required");
  }

  @Test
  @Tag("rule:constraints-custom")
  void customConstraintsGoToTheContainersValidator() {
    post("/rules/accounts", "{'name':'ana','password':'long enough'}").expect(204);
    refused(
        post("/rules/accounts", "{'name':'root','password':'x','aliases':['a','root']}"),
        "payload /password size",
        "payload /name free",
        "payload /aliases/1 free");
  }

  @Test
  @Tag("rule:constraints-custom")
  @Tag("rule:constructor-refuses")
  void aRecordMayJudgeItself() {
    post("/rules/stays", "{'from':'2024-01-01','to':'2024-01-02'}").expect(204);
    assertThat(
            refused(
                post("/rules/stays", "{'from':'2024-01-02','to':'2024-01-01'}"),
                "payload  assert_true"))
        .isEqualTo("Must end after it starts.");
    assertThat(
            refused(
                post("/rules/stays", "{'from':'2024-01-01','to':'2024-01-02','guests':13}"),
                "payload  invalid"))
        .isEqualTo("Never thirteen.");
  }

  @Test
  @Tag("rule:message-languages")
  void messagesFollowAcceptLanguage() {
    String account = "{'name':'root','password':'x'}";
    assertThat(details("/rules/accounts", account, "fr, de-AT;q=0.8"))
        .containsExactly("Braucht 8 Zeichen.", "Ist vergeben.");
    assertThat(details("/rules/accounts", account, "en, de;q=0.8"))
        .containsExactly("Needs 8 characters.", "Is taken.");
    assertThat(details("/books", "{'title':'Far too long','address':{}}", "de"))
        .containsExactly("Höchstens 10 Zeichen.", "Fehlt.");
    assertThat(details("/books", "{}", "tlh, *;q=0.1")).containsExactly("Is required.");
  }

  private List<String> details(String path, String body, String language) {
    Answer answer =
        http.request("POST", path).json(json(body)).header("Accept-Language", language).send();
    return answer.expectProblem(400).json("/errors").asJsonArray().stream()
        .map(error -> error.asJsonObject().getString("detail"))
        .toList();
  }
}
