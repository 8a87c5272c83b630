package io.praxee.tck.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the annotations on an attribute do. */
public class DetailsTest extends InputTest {
  @Test
  @Tag("rule:attribute-names")
  @Tag("rule:scalar-formats")
  void jsonbAnnotationsRenameHideMoveAndFormat() {
    post("/details/label", "{'label':'A','price':'1.234,50'}")
        .expect(200, json("{'price':'1.235,50','label':'A'}"));
    refused(
        post("/details/label", "{'label':'A','price':'1,50 or so','secret':'x'}"),
        "payload /price format",
        "payload /secret unknown");
  }

  @Test
  @Tag("rule:absent-or-null")
  @Tag("rule:nulls-left-out")
  void aDefaultFillsWhatIsAbsentButNotWhatIsNull() {
    post("/details/draft", "{}").expect(200, json("{'title':'Untitled','author':'Ana'}"));
    post("/details/draft", "{'author':null,'note':null,'pages':'3'}")
        .expect(200, json("{'title':'Untitled','author':null,'pages':3}"));
    refused(post("/details/draft", "{'title':null}"), "payload /title not_null");
  }

  @Test
  @Tag("rule:xml-mapping")
  void xmlHoldsNullsAndAnyKey() {
    String sent =
        "<o xmlns='urn:shop'><price currency='EUR'>1.50</price><stock><_ key='a b'>2</_></stock><name/><count/></o>";
    String expected =
        json("{'price':{'currency':'EUR','value':1.50},'stock':{'a b':2},'name':'','count':null}");
    post("/details/offer", "application/xml", sent).expect(200, expected);
    Answer xml =
        http.request("POST", "/details/offer").json(expected).accept("application/xml").send();
    assertThat(xml.expect(200).text()).contains("<_ key=\"a b\">2</_>", "xsi:nil=\"true\"");
    post("/details/offer", "application/xml", xml.text()).expect(200, expected);
  }

  @Test
  @Tag("rule:error-codes")
  void eachConstraintHasItsCode() {
    refused(
        post(
            "/details/checked",
            "{'size':'ab','min':0,'max':2,'digits':10,'pattern':'ab','email':'a','past':'9999-01-01','future':'2000-01-01',"
                + "'notBlank':' ','notEmpty':[],'none':'','yes':false,'no':true}"),
        "payload /size size",
        "payload /min min",
        "payload /max max",
        "payload /digits digits",
        "payload /pattern pattern",
        "payload /email email",
        "payload /past past",
        "payload /future future",
        "payload /notBlank not_blank",
        "payload /notEmpty not_empty",
        "payload /none null",
        "payload /yes assert_true",
        "payload /no assert_false");
  }

  @Test
  @Tag("rule:constraints-custom")
  void aConstraintMaySpanParameters() {
    get("/details/span?from=1&to=3").expect(200, "2");
    assertThat(refused(get("/details/span?from=3&to=1"), "query  in_order"))
        .isEqualTo("Must not end before it starts.");
    refused(get("/details/span?from=x&to=1"), "query /from type");
  }
}
