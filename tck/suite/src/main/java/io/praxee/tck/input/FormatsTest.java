package io.praxee.tck.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats and encodings of payloads and replies. */
public class FormatsTest extends InputTest {
  private static final String BOOK =
      json("{'id':1,'title':'Café','tags':['a','b'],'address':{'zip':'01'}}");
  private static final String JSON =
      json("{'title':'Café','tags':['a','b'],'address':{'zip':'01'}}");
  private static final String XML =
      "<book><title>Café</title><tags><tag>a</tag><tag>b</tag></tags><address zip='01'/></book>";

  @Test
  @Tag("rule:payload-formats")
  @Tag("rule:xml-mapping")
  void theContentTypeChoosesTheFormat() {
    post("/books", "application/vnd.acme.book+json", JSON).expect(201, BOOK);
    post("/books", "Application/JSON; charset=\"utf-8\"", JSON).expect(201, BOOK);
    post("/books", "application/xml", XML).expect(201, BOOK);
    post(
            "/books",
            "text/xml",
            "<b title='Café'>\n <tags>a</tags>\n <tags>b</tags>\n <address><zip>01</zip></address></b>")
        .expect(201, BOOK);
    form("/books", "title=Caf%C3%A9&tags[]=a&tags[]=b&address[zip]=01").expect(201, BOOK);
  }

  @Test
  @Tag("rule:keys-blank")
  void anUntouchedPartOfAFormIsAbsent() {
    form("/books", "title=A&side_note=&tags[]=&address[zip]=")
        .expect(201, json("{'id':1,'title':'A','tags':[]}"));
  }

  @Test
  @Tag("rule:payload-formats")
  @Tag("rule:server-differences")
  void anotherTypeGets415WithThoseAccepted() {
    assertThat(form("/books/json", JSON).expectProblem(415).string("/detail"))
        .contains("application/x-www-form-urlencoded", "application/json");
    assertThat(form("/books", JSON).expectProblem(415).string("/detail"))
        .contains("looks like JSON");
    assertThat(post("/books", "text/csv", "a").expectProblem(415).string("/detail"))
        .contains("text/csv", "application/xml");
    post("/books", "nonsense", JSON).expect(400);
    assertThat(send(null, JSON, "UTF-8").expectProblem(415).string("/detail"))
        .contains("no Content-Type");
    assertThat(
            send("application/json; charset=klingon", JSON, "UTF-8")
                .expectProblem(415)
                .string("/detail"))
        .contains("klingon");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  @Tag("rule:payload-charsets")
  void unicodeIsFoundWithOrWithoutAMark(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      send("application/json", mark + JSON, charset).expect(201, BOOK);
      send("application/xml", mark + XML, charset).expect(201, BOOK);
    }
  }

  @Test
  @Tag("rule:payload-charsets")
  void aLegacyCharsetMustBeDeclared() {
    send("application/json; charset=windows-1252", JSON, "windows-1252").expect(201, BOOK);
    send("application/xml", "<?xml version='1.0' encoding='ISO-8859-1'?>" + XML, "ISO-8859-1")
        .expect(201, BOOK);
    post(
            "/books",
            "application/x-www-form-urlencoded; charset=ISO-8859-1",
            "title=Caf%E9&tags=a&tags=b&address[zip]=01")
        .expect(201, BOOK);
    assertThat(refused(send("application/json", JSON, "ISO-8859-1"), "payload /title encoding"))
        .contains("UTF-8");
    refused(send("application/xml", XML, "ISO-8859-1"), "payload  encoding");
    refused(form("/books", "title=Caf%E9"), "payload /title encoding");
  }

  private Answer send(@Nullable String type, String body, String charset) {
    return http.request("POST", "/books")
        .body(type, body.getBytes(Charset.forName(charset)))
        .send();
  }

  @Test
  @Tag("rule:payload-json")
  void malformedJsonIsRefusedWithItsCause() {
    assertThat(refused(post("/books", "{'title':'A','title':'B'}"), "payload /title duplicate"))
        .contains("\"title\"");
    refused(post("/books/lenient", "{'title':'A','x':{'y':1,'y':2}}"), "payload /x/y duplicate");
    assertThat(refused(post("/books", "{\n'title':'A',\n}"), "payload  malformed"))
        .contains("trailing comma", "line 3");
    assertThat(refused(post("/books", "{'title':'A'} // new"), "payload  malformed"))
        .contains("comments");
    refused(post("/books", "{'title':'A'}{'title':'B'}"), "payload  malformed");
    refused(post("/books", "{'title':'A"), "payload /title malformed");
  }

  @Test
  @Tag("rule:payload-xml")
  void xmlHasNoDoctype() {
    String entity =
        "<?xml version='1.0'?><!-- a --><!DOCTYPE b [<!ENTITY e 'A'>]><b><title>&e;</title></b>";
    assertThat(refused(post("/books", "application/xml", entity), "payload  malformed"))
        .contains("DTD");
    assertThat(
            refused(
                post("/books", "application/xml", "<!DOCTYPE b SYSTEM 'book.dtd'><b/>"),
                "payload  malformed"))
        .contains("DTD");
    assertThat(refused(post("/books", "application/xml", "<b>\n<title></b>"), "payload  malformed"))
        .contains("line 2");
    refused(
        post("/books", "application/xml", "<b><title>A</title><title>B</title></b>"),
        "payload /title duplicate");
  }

  @Test
  @Tag("rule:xml-mapping")
  void anXmlReplyCanBeSentBack() {
    Answer xml =
        http.request("POST", "/books")
            .json(json("{'title':'<a&b>','tags':['x']}"))
            .accept("application/xml")
            .send();
    xml.expect(
        201,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><book><id>1</id><title>&lt;a&amp;b&gt;</title><tags><item>x</item></tags></book>");
    assertThat(xml.mediaType()).isEqualTo("application/xml");
    post("/books", "application/xml", xml.text())
        .expect(201, json("{'id':1,'title':'<a&b>','tags':['x']}"));
  }

  @Test
  @Tag("rule:added-formats")
  void anApplicationAddsAFormat() {
    http.request("POST", "/scalars")
        .body("text/x-lines", "year: 010\npaid: on")
        .accept("text/x-lines")
        .send()
        .expect(200, "year: 10\npaid: true\n");
    refused(post("/scalars", "text/x-lines", "year: x"), "payload /year type");
    assertThat(refused(post("/scalars", "text/x-lines", "year"), "payload  malformed"))
        .contains("A line has no colon.");
  }
}
