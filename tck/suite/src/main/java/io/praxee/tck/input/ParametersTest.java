package io.praxee.tck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Captures, query parameters and headers. */
public class ParametersTest extends InputTest {
  @Test
  @Tag("rule:errors-together")
  @Tag("rule:input-required")
  void everyErrorOfTheSubStageComesInOneProblem() {
    refused(
        get("/parameters/all/x?per_page=51"),
        "path /id type",
        "query /per_page max",
        "header /X-Trace required");
  }

  @Test
  void aPlusIsASpaceOnlyInTheQuery() {
    get("/parameters/tags/c++%20x%2By?q=a+b").expect(200, json("['c++ x+y','a b']"));
  }

  @Test
  @Tag("rule:param-sources")
  void aCaptureBeatsTheQueryAndThePayloadStaysApart() {
    get("/parameters/tags/a?id=b").expect(200, json("['a','none']"));
    form("/parameters/tags/a", "id=b&q=c").expect(200, json("['a','none','b','c']"));
    form("/parameters/tags/a?q=d", "id=b").expect(200, json("['a','d','b','null']"));
  }

  @Test
  @Tag("rule:keys-lists")
  void listsComeInEverySpelling() {
    for (String query :
        List.of(
            "city=a&city=b",
            "city[]=a&city[]=b",
            "city%5B%5D=a&city%5B%5D=&city%5B%5D=b",
            "city[10]=b&city[9]=a")) {
      assertThat(get("/parameters/search?" + query).strings("/city")).containsExactly("a", "b");
    }
    assertThat(get("/parameters/search?city=Paris%2C%20TX").strings("/city"))
        .containsExactly("Paris, TX");
  }

  @Test
  @Tag("rule:keys-delimited")
  void delimitedAndCompositeValuesAreSplit() {
    assertThat(get("/parameters/search?ids=4,8&ids=15").json("/ids").toString())
        .isEqualTo("[4,8,15]");
    refused(get("/parameters/search?ids=4,x"), "query /ids/1 type");
    get("/parameters/seats/4_2").expect(200, json("[4,2,'4_2']"));
    for (String seat : List.of("4", "4_2_1", "0_2")) {
      assertThat(refused(get("/parameters/seats/" + seat), "path /seat format"))
          .contains("<row>_<place>");
    }
  }

  @Test
  @Tag("rule:keys-nested")
  @Tag("rule:param-records")
  void nestedKeysFillRecordsAndMaps() {
    get("/parameters/search?author[id]=7&stock[a]=1&l[][p][id]=1&l[][n]=2&l[][p][id]=3&l[][n]=4")
        .expectJson(
            json(
                "{'author':{'id':7},'city':[],'ids':[],'stock':{'a':1},'lines':[{'p':{'id':1},'n':2},{'p':{'id':3},'n':4}]}"));
    refused(
        get("/parameters/search?author=7&l[5][n]=x&l[5][p][id]=1"),
        "query /author type",
        "query /l/5/n type");
  }

  @Test
  @Tag("rule:keys-nested")
  void itemsOfAFormStayApartThoughEachStartsWithAnObject() {
    form("/parameters/orders", "l[][p][id]=1&l[][n]=2&l[][p][id]=3&l[][n]=4")
        .expect(200, json("[{'p':{'id':1},'n':2},{'p':{'id':3},'n':4}]"));
  }

  @Test
  @Tag("rule:keys-json")
  void aValueMayBeJson() {
    assertThat(get("/parameters/search?author=%7B%22id%22:7%7D").json("/author").toString())
        .isEqualTo(json("{'id':7}"));
  }

  @Test
  @Tag("rule:param-headers")
  void headersAreTypedMatchedAndStillRaw() {
    http.request("GET", "/parameters/headers")
        .header("x-client", "shop")
        .header("X-Order", "007")
        .header("X-Tags", "a, b")
        .header("X-Tags", "c")
        .send()
        .expect(200, json("[7,['a','b','c'],'007']"));
    refused(
        http.request("GET", "/parameters/headers")
            .header("X-Client", "other")
            .header("X-Order", "1234")
            .send(),
        "header /X-Order pattern",
        "header /X-Client equal_to");
    refused(get("/parameters/headers"), "header /X-Order required", "header /X-Client required");
  }

  @Test
  @Tag("rule:param-unknown")
  void unknownKeysAreIgnoredUnlessRefused() {
    get("/parameters/search?utm_source=x&author[id]=1&author[x]=1").expect(200);
    get("/parameters/strict?page=2&_method=GET").expect(204);
    assertThat(refused(get("/parameters/strict?pgae=2"), "query /pgae unknown"))
        .contains("\"page\"");
    refused(get("/parameters/strict?author[id]=1&author[x]=1"), "query /author/x unknown");
  }

  @Test
  @Tag("rule:requires")
  @Tag("rule:required-if")
  @Tag("rule:constraints-custom")
  void rulesAndCustomConstraintsApplyToParameters() {
    get("/parameters/either?id=1&name=").expect(204);
    get("/parameters/either?name=ana&realm=x").expect(204);
    refused(get("/parameters/either"), "query  exactly");
    refused(get("/parameters/either?id=1&name=ana&realm=x"), "query  exactly");
    refused(get("/parameters/either?name=root"), "query /realm required", "query /name free");
  }
}
