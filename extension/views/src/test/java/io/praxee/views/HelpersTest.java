package io.praxee.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.views.internal.text.Names;
import io.praxee.views.internal.text.Sanitizer;
import io.praxee.views.internal.text.Syntax;
import io.praxee.views.internal.text.Words;
import jakarta.json.Json;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class HelpersTest {
  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "\"",
          "'",
          "&",
          "=",
          "/",
          "\\",
          "`",
          "${",
          " ",
          "\n",
          "\n\n",
          "\t",
          "a",
          "é",
          "🚢",
          "&lt;",
          "<!--",
          "-->",
          "]]>",
          "<script>",
          "</script>",
          "<b>",
          "</b>",
          "<img src=x ",
          "onerror=",
          "<a href=",
          "javascript:",
          "<svg>",
          "<style>",
          "<p title=\"");

  private static List<String> texts() {
    Random random = new Random(7);
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(14), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()))
        .limit(2_000)
        .toList();
  }

  @Test
  void textSurvivesXml() throws Exception {
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (String text : texts()) {
      byte[] document =
          Xml.of("a").attr("b", text).text(text + "\0\ud800").document().getBytes(UTF_8);
      Element root = parser.parse(new ByteArrayInputStream(document)).getDocumentElement();
      assertThat(root.getTextContent()).isEqualTo(text + "\ufffd\ufffd");
      assertThat(root.getAttribute("b")).isEqualTo(text);
    }
  }

  @Test
  void textSurvivesAScriptsString() {
    var provider = Json.createReaderFactory(Map.of());
    for (String text : texts()) {
      String escaped = Syntax.SCRIPT.escape(text);
      assertThat(escaped).doesNotContain("<", "'", "\"", "`", "$", "\n");
      assertThat(
              provider
                  .createReader(new StringReader("[\"" + escaped + "\"]"))
                  .readArray()
                  .getString(0))
          .isEqualTo(text);
    }
  }

  @Test
  void sanitisedHtmlHasOnlyAllowedTags() {
    Sanitizer sanitizer = new Sanitizer(Sanitizer.TAGS, Sanitizer.ATTRIBUTES);
    for (String text : texts()) {
      String clean = sanitizer.clean(text).paragraphs(Tag.of("p").attr("title", "t")).markup();
      assertThat(clean.replaceAll("</?(a|b|p|img|br)( (src|href|title)=\"[^\"<>]*\")*( /)?>", ""))
          .as(text)
          .doesNotContain("<", ">", "\"");
      assertThat(clean).as(text).doesNotContainPattern("(src|href)=\"\\s*javascript:");
    }
  }

  @Test
  void wrappingAndTruncatingKeepTheirLimits() {
    for (String text : texts()) {
      String cut = Text.truncate(text, 9);
      assertThat(cut.codePointCount(0, cut.length())).isLessThanOrEqualTo(9);
      assertThat(Text.wordWrap(text, 9).replaceAll("\\s", ""))
          .isEqualTo(text.replaceAll("\\s", ""));
    }
    assertThat(Text.truncate("e\u0301e\u0301e\u0301", 2, "…", "")).isEqualTo("e\u0301…");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:go()",
        " JaVa\tScRiPt:go()",
        "data:text/html,x",
        "data:image/svg+xml,x"
      })
  void aUrlThatRunsScriptIsLeftOut(String url) {
    assertThat(Tag.of("a").attr("href", url).markup()).isEqualTo("<a></a>");
  }

  @Test
  void namesAreNotMarkup() {
    assertThatThrownBy(() -> Tag.of("a").attr("x onclick", "1"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Xml.of("a><b")).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "Delivery,Deliveries",
    "Journey,Journeys",
    "TaxBox,TaxBoxes",
    "BookShelf,BookShelves",
    "Roof,Roofs",
    "SalesPerson,SalesPeople",
    "Campus,Campuses",
    "RiskAnalysis,RiskAnalyses",
    "Hero,Heroes",
    "Photo,Photos",
    "TimeSeries,TimeSeries",
    "Mp3,Mp3s",
    "line_item,line_items"
  })
  void plurals(String singular, String plural) {
    assertThat(Names.plural(singular)).isEqualTo(plural);
  }

  @Test
  void numbersFollowTheLocale() {
    assertThat(number(-8421.3, Locale.GERMANY).currency()).isEqualTo("-8.421,30\u00a0€");
    assertThat(number(8421.5, Locale.US).currency("JPY")).isEqualTo("¥8,422");
    assertThat(number(12.5, Locale.GERMANY).precision(1).percentage()).isEqualTo("12,5\u00a0%");
    assertThat(number(1, Locale.ENGLISH).currency()).isEqualTo("$1.00");
    assertThat(number(new BigDecimal("1e999999999"), Locale.US).rounded())
        .isEqualTo("1E+999999999");
    assertThat(number(Double.NaN, Locale.US).human()).isEqualTo("NaN");
  }

  @Test
  void aBrowserGetsOnlyPatternsThatItReadsAlike() {
    assertThat(HtmlConstraints.forBrowser("[a-z0-9_-]+(/[^/]\\-)?"))
        .contains("[a-z0-9_\\-]+(/[^\\/]-)?");
    assertThat(
            Stream.of("(?i)abc", "\\p{Alpha}+", "[a-z&&[^b]]", "a++")
                .map(HtmlConstraints::forBrowser))
        .allMatch(Optional::isEmpty);
  }

  private static NumberText number(Object value, Locale locale) {
    return new NumberText(value, new Words(locale, HelpersTest.class.getClassLoader()));
  }
}
