package io.praxee.tck.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Single values as people send them, and those that are never guessed at. */
public class ScalarsTest extends InputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      year=010 | {'year':10}
      year=+7+ | {'year':7}
      id=9007199254740993 | {'id':9007199254740993}
      price=12.50&weight=1e3 | {'price':12.50,'weight':1000.0}
      paid=on | {'paid':true}
      paid=True | {'paid':true}
      paid=0&paid=1 | {'paid':true}
      paid=off | {'paid':false}
      state=LIVE | {'state':'live'}
      year=&text=&state=+&day | {}
      owner=3F2B8C1E-7A4D-4E9B-B6A1-5C0D9E8F7A62 | {'owner':'3f2b8c1e-7a4d-4e9b-b6a1-5c0d9e8f7a62'}
      at=2025-03-01T00:30:00+05:30 | {'at':'2025-02-28T19:00:00Z'}
      zoned=2025-03-01T00:30:00%2B05:30 | {'zoned':'2025-03-01T00:30:00+05:30'}
      at=2025-03-01T00:30&local=2025-03-01T00:30 | {'at':'2025-03-01T00:30:00Z','local':'2025-03-01T00:30:00'}
      day=2024-02-29&time=09:05&lasts=PT90M | {'day':'2024-02-29','time':'09:05:00','lasts':'PT1H30M'}
      isbn=978-0-306-40615-7 | {'isbn':'9780306406157'}
      """)
  @Tag("rule:scalar-spellings")
  @Tag("rule:converters")
  void areReadAlikeInAQueryAndAForm(String sent, String expected) {
    get("/scalars?" + sent).expect(200, json(expected));
    form("/scalars", sent).expect(200, json(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      year | 1.9 | type | whole number
      year | 0x1F | type | whole number
      year | 1_000 | type | whole number
      year | 3000000000 | type | 2147483647
      price | 1,5 | type | 12.5
      weight | NaN | type | 12.5
      weight | 1e999 | type | 1.7e308
      paid | maybe | type | true or false
      state | gone | enum | draft, live
      owner | nope | format | UUID
      owner | 1-2-3-4-5 | format | UUID
      day | 02/03/2024 | format | YYYY-MM-DD
      day | 2023-02-29 | format | YYYY-MM-DD
      at | 1709389800 | format | ISO 8601
      at | 2024-03-02 | format | ISO 8601
      local | 2024-03-02T10:00Z | format | no offset
      isbn | 978 | format | an ISBN of 13 digits
      """)
  @Tag("rule:scalar-refusals")
  @Tag("rule:converters")
  void areRefusedWithWhatIsExpected(String name, String value, String code, String hint) {
    String error = " /" + name + " " + code;
    assertThat(refused(get("/scalars?" + name + "=" + value), "query" + error)).contains(hint);
    assertThat(refused(form("/scalars", name + "=" + value), "payload" + error)).contains(hint);
    assertThat(refused(post("/scalars", "{'" + name + "':'" + value + "'}"), "payload" + error))
        .contains(hint);
  }

  @Test
  @Tag("rule:scalar-refusals")
  void anOverflowInAHeaderIsRefusedToo() {
    http.request("GET", "/scalars/header").header("year", "2024").send().expect(200, "2024");
    refused(
        http.request("GET", "/scalars/header").header("Year", "3000000000").send(),
        "header /Year type");
  }

  @Test
  @Tag("rule:scalar-refusals")
  void jsonValuesAreNeverTruncated() {
    post("/scalars", "{'year':2.0,'id':1e3,'price':0.10000000000000000001,'text':''}")
        .expect(200, json("{'year':2,'id':1000,'price':0.10000000000000000001,'text':''}"));
    refused(
        post("/scalars", "{'year':1.9,'id':true,'text':['a'],'at':5,'paid':''}"),
        "payload /year type",
        "payload /id type",
        "payload /text type",
        "payload /at format",
        "payload /paid type");
  }

  @Test
  @Tag("rule:scalar-spellings")
  void anOffsetGivesTheRightMoment() {
    post("/scalars", "{'at':'2025-03-01T00:30:00+05:30'}")
        .expect(200, json("{'at':'2025-02-28T19:00:00Z'}"));
  }

  @Test
  @Tag("rule:payload-formats")
  void aFormFromAFileLosesItsFinalLineBreakButNoEncodedOne() {
    form("/scalars", "text=a\n").expect(200, json("{'text':'a'}"));
    form("/scalars", "text=a%0A\r\n\r\n").expect(200, json("{'text':'a\\n'}"));
    form("/scalars", "text=a&\n").expect(200, json("{'text':'a'}"));
  }
}
