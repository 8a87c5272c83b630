package io.praxee.tck.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import java.net.URLEncoder;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FormsTest extends SiteTest {
  private static final String[] VALID = {
    "booking[guestName]", "Ana", "booking[email]", "ana@example.org", "booking[meal]", "FISH"
  };

  @BeforeEach
  void keepCookies() {
    http = http.withCookies();
  }

  @Test
  @Tag("rule:form-target")
  void addressAndVerbComeFromTheContract() {
    FormElement edit = form("/bookings/5/edit");
    assertThat(edit.attr("action")).isEqualTo(http.contextPath() + "/bookings/5");
    assertThat(edit.attr("method")).isEqualTo("post");
    assertThat(edit.select("[name=_method]").val()).isEqualTo("PUT");
    assertThat(form("/bookings/new").select("[name=_method]")).isEmpty();
    assertThat(
            submit(page("/samples/links").expectForm("#button form"))
                .expect(303)
                .header("Location"))
        .endsWith("/posts");
  }

  @Test
  @Tag("rule:form-token")
  void theTokenGoesOnlyToThisSite() {
    assertThat(page("/samples/no_model").forms())
        .extracting(form -> form.select("[name=authenticity_token]").size())
        .containsExactly(0, 1);
    assertThat(page("/samples/links").select("meta[name=csrf-token]").attr("content")).isNotEmpty();
    FormElement form = form("/bookings/5/edit");
    submit(form).expect(303);
    submit(form, "authenticity_token", "wrong").expect(403);
  }

  @Test
  @Tag("rule:form-round-trip")
  @Tag("rule:form-values")
  void anUntouchedFormSendsWhatFilledIt() {
    assertThat(received(submit(form("/bookings/5/edit")))).isEqualTo("unchanged");
  }

  @Test
  @Tag("rule:form-round-trip")
  void boxesAndListsCanBeCleared() {
    FormElement form = form("/bookings/5/edit");
    form.select("[type=checkbox]").removeAttr("checked");
    form.select("[multiple] option").removeAttr("selected");
    assertThat(received(submit(form))).contains("breakfast=false", "extras=[]", "floors=[]");
  }

  @Test
  @Tag("rule:form-controls")
  void aListHasALineForEachItemAndABlankOne() {
    FormElement form = form("/bookings/5/edit");
    Elements lines = form.getElementsByAttributeValue("name", "wishes[]");
    assertThat(lines).extracting(Element::val).containsExactly("cot, if free", "view", "");
    lines.get(0).val("");
    lines.get(2).val("quiet");
    assertThat(received(submit(form))).contains("wishes=[view, quiet]");
  }

  @Test
  @Tag("rule:form-values")
  @Tag("rule:form-nested")
  void aNewFormHasTheDefaultsAndNothingElse() {
    FormElement form = form("/bookings/new");
    assertThat(control(form, "booking[guests]").val()).isEqualTo("2");
    assertThat(received(submit(form, VALID)))
        .contains(
            "guestName=Ana",
            "lateMeal=null",
            "zone=null",
            "birthday=null",
            "address=null",
            "rooms=[]");
  }

  @Test
  @Tag("rule:form-controls")
  void eachTypeHasItsControl() {
    FormElement form = form("/bookings/5/edit");
    assertThat(
            Stream.of(
                    "guestName",
                    "email",
                    "guests",
                    "website",
                    "password",
                    "source",
                    "arrival",
                    "wakeUp",
                    "checkIn",
                    "cardExpiry",
                    "lateMeal")
                .map(name -> control(form, name).attr("type")))
        .containsExactly(
            "text",
            "email",
            "number",
            "url",
            "password",
            "hidden",
            "date",
            "time",
            "datetime-local",
            "month",
            "radio");
    assertThat(control(form, "checkIn").val()).isEqualTo("2030-01-02T14:00");
    assertThat(control(form, "meal").select("option").eachText())
        .containsExactly("Vegan", "Fish", "Meat");
  }

  @Test
  @Tag("rule:form-constraints")
  void constraintsComeFromTheContract() {
    FormElement form = form("/bookings/5/edit");
    assertThat(form.select("[name=guestName][required][minlength=2][maxlength=40]")).hasSize(1);
    assertThat(form.select("[name=guests][min=1][max=9]:not([required])")).hasSize(1);
    assertThat(control(form, "code").attr("pattern")).isEqualTo("[A-Z]{3}");
    assertThat(control(form, "budget").attr("step")).isEqualTo("any");
    assertThat(control(form, "address[city]").hasAttr("required")).isFalse();
  }

  @Test
  @Tag("rule:form-labels")
  void labelsNameTheirControls() {
    FormElement form = form("/bookings/5/edit");
    assertThat(form.select("label[for]").eachText()).contains("Guest name", "Voucher", "City");
    assertThat(form.select("[id]").eachAttr("id"))
        .doesNotHaveDuplicates()
        .containsAll(form.select("label[for]").eachAttr("for"));
    assertThat(page("/bookings/5/photos").select("[id]").eachAttr("id"))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  @Tag("rule:form-choices")
  void choices() {
    FormElement form = form("/bookings/5/edit");
    Element cities = control(form, "cityId");
    assertThat(cities.child(0).text()).isEqualTo("Choose");
    assertThat(cities.select("optgroup").eachAttr("label")).containsExactly("Land 1", "Land 2");
    assertThat(cities.select("[selected]").val()).isEqualTo("12");
    assertThat(control(form, "zone").select("[label=Asia] [selected]").text()).isEqualTo("Tokyo");
  }

  @Test
  @Tag("rule:form-unknown")
  void aMisspeltFieldIsNamed() {
    assertThat(failureOf("/samples/mistake?text=field"))
        .contains("has no field \"gustName\". Fields: guestName, email");
  }

  @Test
  @Tag("rule:form-get")
  void aSearchFormShowsTheQuery() {
    FormElement form = form("/bookings/search?words=a%22b");
    assertThat(form.attr("method")).isEqualTo("get");
    assertThat(form.formData())
        .extracting(Object::toString)
        .containsExactly("page=3", "words=a\"b");
  }

  @Test
  @Tag("rule:form-no-model")
  void formsWithNoContract() {
    Document page = sample("no_model", TRICKY);
    assertThat(page.forms().get(0).formData())
        .extracting(Object::toString)
        .containsExactly("size=M", "days[]=", "days[]=2", "shade=");
    assertThat(page.select("fieldset legend, button img").size()).isEqualTo(2);
    assertThat(control(page.forms().get(1), "title").val()).isEqualTo(TRICKY);
    assertThat(page.select("#loose label").attr("for"))
        .isEqualTo(page.select("#loose input").attr("id"));
  }

  @Test
  @Tag("rule:form-again")
  @Tag("rule:form-nested")
  void aRefusedFormShowsWhatWasTypedAndWhy() {
    Answer refused =
        submit(
            form("/bookings/5/edit"),
            "guestName",
            "\"",
            "guests",
            "many",
            "password",
            "secret",
            "address[city]",
            TRICKY,
            "rooms[1][beds]",
            "0",
            "birthday[day]",
            "31");
    FormElement again = parse(refused.expect(422)).expectForm("main form");
    assertThat(again.select("[aria-invalid]").eachAttr("name"))
        .containsExactly("guestName", "guests", "address[city]", "rooms[1][beds]");
    assertThat(again.select("[aria-invalid] + .field-error")).hasSize(5).allMatch(Element::hasText);
    assertThat(again.select("input[aria-invalid]").eachAttr("value"))
        .containsExactly("\"", "many", TRICKY, "0");
    assertThat(refused.text()).doesNotContain("secret", "form-errors");

    Answer mended =
        submit(
            again,
            "guestName",
            TRICKY,
            "guests",
            "3",
            "address[city]",
            "Oslo",
            "rooms[1][beds]",
            "1",
            "birthday[day]",
            "28");
    assertThat(received(mended)).isEqualTo("unchanged");
  }

  @Test
  @Tag("rule:form-again")
  void anApiClientGetsTheProblem() {
    assertThat(
            http.post("/bookings", "{\"guestName\":\"Ana\",\"meal\":\"FISH\"}")
                .expectProblem(400)
                .errors())
        .containsExactly("payload /email required");
  }

  @Test
  @Tag("rule:form-own-errors")
  @Tag("rule:form-other-errors")
  void theActionsOwnErrors() {
    FormElement form = form("/bookings/new");
    fill(form, VALID);
    Document again = parse(submit(form, "booking[email]", "taken@example.org").expect(422));
    assertThat(again.select("[type=email] + .field-error").text()).isEqualTo("Is <taken>.");
    assertThat(again.select(".form-errors").text()).isEqualTo("The hotel is full.");
    assertThat(control(again, "booking[guestName]").val()).isEqualTo("Ana");
  }

  @Test
  @Tag("rule:form-files")
  void aFileMakesTheFormMultipart() {
    FormElement form = form("/bookings/5/photos");
    assertThat(form.attr("enctype")).isEqualTo("multipart/form-data");
    assertThat(received(submit(form, "caption", "Sea", "file", "12345678"))).isEqualTo("Sea 8");
  }

  @Test
  @Tag("rule:form-page")
  @Tag("rule:form-other-errors")
  void onlyTheFormThatWasSentChanges() {
    Document again =
        parse(
            submit(page("/bookings/5/photos").forms().get(1), "caption", "Too long", "file", "1")
                .expect(422));
    assertThat(again.select("[name=caption]"))
        .extracting(Element::val)
        .containsExactly("", "Too long");
    assertThat(again.select("aside").eachAttr("data-failed")).containsExactly("no", "yes");
    assertThat(again.select(".field-error"))
        .singleElement()
        .matches(error -> error.parent().is("aside"));
    assertThat(again.forms().get(1).attr("action")).endsWith("/bookings/5/photos/2");
  }

  private FormElement form(String path) {
    return page(path).forms().get(0);
  }

  private static Element control(Element form, String name) {
    return form.getElementsByAttributeValue("name", name).get(0);
  }

  private static void fill(FormElement form, String... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Element control = control(form, namesAndValues[i]);
      String value = namesAndValues[i + 1];
      control
          .select("option")
          .forEach(option -> option.attr("selected", option.val().equals(value)));
      control.val(value);
    }
  }

  /** Sends a form as a browser does. The value of a file field is the file's content. */
  private Answer submit(FormElement form, String... namesAndValues) {
    fill(form, namesAndValues);
    // jsoup would send the first option of these, where a browser sends none.
    form.select("select[multiple]:not(:has([selected]))").attr("disabled", "");
    Call call =
        http.request("POST", form.attr("action").substring(http.contextPath().length()))
            .accept(BROWSER);
    if (!form.hasAttr("enctype")) {
      return call.form(
              form.formData().stream()
                  .map(
                      pair ->
                          URLEncoder.encode(pair.key(), UTF_8)
                              + "="
                              + URLEncoder.encode(pair.value(), UTF_8))
                  .collect(Collectors.joining("&")))
          .send();
    }
    String parts =
        form.formData().stream()
            .map(
                pair ->
                    "--cut\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n"
                        .formatted(
                            pair.key(),
                            control(form, pair.key()).is("[type=file]")
                                ? "; filename=\"a.png\""
                                : "",
                            pair.value()))
            .collect(Collectors.joining());
    return call.body("multipart/form-data; boundary=cut", parts + "--cut--\r\n").send();
  }

  private String received(Answer redirect) {
    redirect.expect(303);
    return http.get("/bookings/received").text();
  }
}
