package io.praxee.tck.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a payload may hold, whatever its format. */
public class PayloadsTest extends InputTest {
  private static final String BOOK = json("{'id':1,'title':'A','tags':[]}");

  @Test
  @Tag("rule:input-required")
  @Tag("rule:nulls-left-out")
  void optionalAttributesMayBeLeftOut() {
    post("/books", "{'title':'A'}").expect(201, BOOK);
  }

  @Test
  @Tag("rule:payload-supplied")
  @Tag("rule:absent-or-null")
  void absentDiffersFromNull() {
    post("/books/supplied", "{'title':'A'}").expect(200, "false");
    post("/books/supplied", "{'title':'A','side_note':null}").expect(200, "true");
    refused(
        post("/books", "{'title':null,'tags':null}"),
        "payload /title not_null",
        "payload /tags not_null");
  }

  @Test
  @Tag("rule:payload-optional")
  void aPayloadIsRequiredUnlessOptional() {
    refused(post("/books", ""), "payload  required");
    refused(post("/books", "[]"), "payload  type");
    http.request("POST", "/books/optional").send().expect(200, "false");
    post("/books/optional", "{'title':'A'}").expect(200, "true");
  }

  @Test
  @Tag("rule:payload-inherits")
  @Tag("rule:constraints-apply")
  void constraintsAndWireNamesComeFromTheRepresentation() {
    Answer answer =
        post("/books", "{'title':'Far too long','side_note':[],'tags':['a',' '],'address':{}}");
    refused(
        answer,
        "payload /title size",
        "payload /side_note type",
        "payload /tags/1 not_blank",
        "payload /address/zip required");
    assertThat(answer.text()).doesNotContain("zipCode", "NewBook");
    refused(
        post("/books/many", "[{'title':'A'},{'title':'Far too long'}]"), "payload /1/title size");
    refused(post("/books/many", "[{'title':'A'},{'title':'B'},{'title':'C'}]"), "payload  size");
  }

  @Test
  @Tag("rule:payload-unknown")
  void unknownAttributesAreRefusedUnlessIgnored() {
    assertThat(refused(post("/books", "{'title':'A','tgas':[]}"), "payload /tgas unknown"))
        .contains("\"tags\"");
    refused(post("/books", "{'title':'A','a/b~':1}"), "payload /a~1b~0 unknown");
    post("/books/lenient", "{'title':'A','tgas':[{}]}").expect(200, BOOK);
  }

  @Test
  @Tag("rule:payload-read-only")
  void aClientCanSendBackWhatItGot() {
    post("/books", "{'id':99,'title':'A','tags':[]}").expect(201, BOOK);
    post("/types", "{'status':'paid'}").expect(200, "{}");
  }

  @Test
  @Tag("rule:payload-root")
  void aRootKeyIsOptional() {
    post("/books/wrapped", "{'book':{'title':'A'}}").expect(200, BOOK);
    post("/books/wrapped", "{'title':'A'}").expect(200, BOOK);
    form("/books/wrapped", "book[title]=A&authenticity_token=x").expect(200, BOOK);
    refused(
        post("/books/wrapped", "{'book':{},'title':'A'}"),
        "payload /book/title required",
        "payload /title unknown");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'box':{'content':[{'content':1}]}}",
        "{'tree':{'size':1,'branches':[{'size':2,'branches':[{'size':3,'branches':[]}]}]}}",
        "{'payments':[{'type':'card','number':'4242'},{'iban':'PT50','type':'bank_transfer'}]}",
        "{'shelf':{'label':'Top','width':120,'wide':true}}",
        "{'days':{'2024-02-29':[1,2]}}",
        "{'point':[3,4]}",
        "{'due':'29.02.2024'}"
      })
  @Tag("rule:type-structures")
  void eachKindOfTypeIsReadAndWritten(String body) {
    post("/types", body).expect(200).expectJson(json(body));
  }

  @Test
  @Tag("rule:type-structures")
  @Tag("rule:constraints-apply")
  void eachKindOfTypeIsValidated() {
    refused(
        post(
            "/types",
            "{'box':{'content':[{'content':'x'}]},'tree':{'size':1,'branches':[{'size':0}]},'shelf':{'label':'','width':0},'days':{'soon':[]},'point':[3],'due':'30.02.2024'}"),
        "payload /box/content/0/content type",
        "payload /tree/branches/0/size min",
        "payload /shelf/width min",
        "payload /days/soon format",
        "payload /point format",
        "payload /due format");
    assertThat(
            refused(
                post("/types", "{'payments':[{'type':'cash'},{},{'type':'card','number':'1'}]}"),
                "payload /payments/0/type enum",
                "payload /payments/1/type required",
                "payload /payments/2/number size"))
        .contains("card, bank_transfer");
  }

  @Test
  @Tag("rule:absent-or-null")
  void aNullItemIsRefusedUnlessItsTypeIsNullable() {
    refused(post("/books", "{'title':'A','tags':['a',null]}"), "payload /tags/1 not_null");
    refused(post("/books/many", "[null]"), "payload /0 not_null");
    refused(
        post("/types", "{'days':{'2024-02-29':[null]}}"), "payload /days/2024-02-29/0 not_null");
    post("/types", "{'gaps':[null,1,null]}").expect(200, json("{'gaps':[null,1,null]}"));
  }
}
