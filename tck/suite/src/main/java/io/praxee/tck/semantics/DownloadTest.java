package io.praxee.tck.semantics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Together;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files for the client. */
public class DownloadTest extends SemanticsTest {
  private static final String FILE = "/shelf/file?name=sub/data.PDF";
  private static final List<String> SOURCES = List.of("/shelf/bytes", FILE, "/shelf/stream");

  private Call range(String path, String range) {
    return http.request("GET", path).header("Range", range);
  }

  private static byte[] part(int first, int last) {
    return Arrays.copyOfRange(Shelf.content(), first, last + 1);
  }

  @Test
  @Tag("rule:download-sources")
  void everySourceGivesTheWholeAndItsHead() {
    for (String source : SOURCES) {
      Answer whole =
          http.get(source)
              .expect(200)
              .expectHeader("Content-Length", "7340")
              .expectHeader("Accept-Ranges", "bytes")
              .expectHeader("X-Content-Type-Options", "nosniff");
      assertThat(whole.bytes()).isEqualTo(Shelf.content());
      http.request("HEAD", source)
          .header("Range", "bytes=0-1")
          .send()
          .expect(200, "")
          .expectHeader("Content-Length", "7340")
          .expectHeader("ETag", whole.header("ETag"))
          .expectHeader("Content-Type", whole.header("Content-Type"));
      http.request("GET", source)
          .header("If-None-Match", String.valueOf(whole.header("ETag")))
          .send()
          .expect(304, "");
      http.request("GET", source).header("If-Match", "\"other\"").send().expectProblem(412);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bytes=0-|0|7339",
        "bytes=0-1|0|1",
        "bytes=2048-4095|2048|4095",
        "bytes=7000-65535|7000|7339",
        "bytes=-128|7212|7339",
        "Bytes=0-63|0|63",
        "bytes=0-4999,3000-7339|0|7339",
        "bytes=5-9,8000-|5|9"
      })
  @Tag("rule:ranges")
  void oneRange(String header, int first, int last) {
    for (String source : SOURCES) {
      Answer answer =
          range(source, header)
              .send()
              .expect(206)
              .expectHeader("Content-Range", "bytes " + first + "-" + last + "/7340")
              .expectHeader("Content-Length", String.valueOf(last - first + 1));
      assertThat(answer.bytes()).isEqualTo(part(first, last));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytes=7340-", "bytes=-0", "bytes=99999999999999999999999-"})
  @Tag("rule:ranges")
  void aRangeBeyondTheEnd(String header) {
    range(FILE, header)
        .send()
        .expectProblem(416)
        .expectHeader("Content-Range", "bytes */7340")
        .expectHeader("Cache-Control", null)
        .expectHeader("Content-Disposition", null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bytes=900-300",
        "bytes=512",
        "bytes=NaN-NaN",
        "lines=1-2",
        "bytes=0-0,2-2,4-4,6-6,8-8,10-10,12-12,14-14,16-16,18-18,20-20,22-22,24-24,26-26,28-28,30-30,32-32"
      })
  @Tag("rule:ranges")
  void aRangeThatIsIgnored(String header) {
    assertThat(range(FILE, header).send().expect(200).bytes()).hasSize(Shelf.SIZE);
  }

  @Test
  @Tag("rule:ranges")
  void severalRanges() {
    for (String source : SOURCES) {
      String type = String.valueOf(http.get(source).header("Content-Type"));
      Answer answer =
          range(source, "bytes=0-63, 4096-4159,-16")
              .send()
              .expect(206)
              .expectHeader("Content-Range", null);
      assertThat(answer.mediaType()).isEqualTo("multipart/byteranges");
      String boundary =
          "\r\n--"
              + String.valueOf(answer.header("Content-Type"))
                  .replaceFirst(".*boundary=\"?([^\"]*).*", "$1");
      String expected =
          Stream.of(new int[] {0, 63}, new int[] {4096, 4159}, new int[] {7324, 7339})
              .map(
                  ends ->
                      boundary
                          + "\r\nContent-Type: "
                          + type
                          + "\r\nContent-Range: bytes "
                          + ends[0]
                          + "-"
                          + ends[1]
                          + "/7340\r\n\r\n"
                          + new String(part(ends[0], ends[1]), StandardCharsets.ISO_8859_1))
              .collect(Collectors.joining());
      assertThat(new String(answer.bytes(), StandardCharsets.ISO_8859_1))
          .isEqualTo(expected + boundary + "--\r\n");
      assertThat(range(source, "bytes=-2,0-1").send().expect(206).text())
          .contains("bytes 0-1/7340", "bytes 7338-7339/7340");
    }
  }

  @Test
  @Tag("rule:if-range")
  void aPartIsSentOnlyOfTheSameContent() {
    String file = "/shelf/file?name=news.txt";
    http.request("PUT", file).body("text/plain", "old news").send().expect(204);
    Answer old = http.get(file).expectHeader("Cache-Control", "max-age=60");
    String tag = String.valueOf(old.header("ETag"));
    range(file, "bytes=4-").header("If-Range", tag).send().expect(206, "news");
    range(file, "bytes=4-")
        .header("If-Range", String.valueOf(old.header("Last-Modified")))
        .send()
        .expect(206, "news");
    range(file, "bytes=4-").header("If-Range", "W/" + tag).send().expect(200, "old news");
    range(file, "bytes=4-")
        .header("If-Range", "Sat, 01 Mar 2025 09:30:00 GMT")
        .send()
        .expect(200, "old news");
    http.request("PUT", file).body("text/plain", "fresh news").send().expect(204);
    range(file, "bytes=400-").header("If-Range", tag).send().expect(200, "fresh news");
  }

  @Test
  @Tag("rule:download-sources")
  void noBytesAndAnUnknownLengthHaveNoRanges() {
    range("/shelf/empty", "bytes=0-").send().expect(200, "");
    assertThat(
            range("/shelf/stream?measured=false", "bytes=0-1")
                .send()
                .expect(200)
                .expectHeader("Accept-Ranges", "none")
                .bytes())
        .isEqualTo(Shelf.content());
  }

  @Test
  @Tag("rule:download-stream")
  void aStreamIsOpenedOnlyToBeSentAndThenClosed() {
    long before = http.get("/shelf/streams").number("/0");
    http.request("HEAD", "/shelf/stream").send().expect(200);
    http.request("GET", "/shelf/stream").header("If-None-Match", "\"3\"").send().expect(304);
    range("/shelf/stream", "bytes=9000-").send().expect(416);
    range("/shelf/stream", "bytes=1-2").send().expect(206);
    assertThat(
            Together.until(() -> http.get("/shelf/streams"), answer -> answer.number("/1") == 0)
                .number("/0"))
        .isEqualTo(before + 1);
  }

  @Test
  @Tag("rule:download-stream")
  void aSourceThatCannotBeOpenedIsAProperError() {
    http.get("/shelf/broken").expectProblem(500).expectHeader("Content-Disposition", null);
  }

  @Test
  @Tag("rule:download-type")
  void theTypeIsTheGivenOneOrElseTheExtensions() {
    http.get(FILE)
        .expectHeader("Content-Type", "application/pdf")
        .expectHeader(
            "Content-Disposition", "attachment; filename=\"data.PDF\"; filename*=UTF-8''data.PDF");
    assertThat(
            Stream.of(
                    "/shelf/bytes?name=a.b.csv",
                    "/shelf/bytes?name=a.unknown",
                    "/shelf/bytes?name=png",
                    "/shelf/typed",
                    "/shelf/typed?type=image/gif")
                .map(path -> http.get(path).mediaType()))
        .containsExactly(
            "text/csv",
            "application/octet-stream",
            "application/octet-stream",
            "text/csv",
            "image/gif");
  }

  @Test
  @Tag("rule:download-name")
  void aNameStaysText() {
    http.get("/shelf/bytes?inline=true").expectHeader("Content-Disposition", "inline");
    http.get("/shelf/bytes?name=Gr%C3%B6%C3%9Fe%22%0D%0AX:%201.txt")
        .expectHeader("X", null)
        .expectHeader(
            "Content-Disposition",
            "attachment; filename=\"Grosse%22%0D%0AX%3A 1.txt\"; filename*=UTF-8''Gr%C3%B6%C3%9Fe%22%0D%0AX%3A%201.txt");
  }

  @Test
  @Tag("rule:download-sandbox")
  void aDocumentThatIsShownRunsNoScripts() {
    http.get("/shelf/bytes?inline=true&name=a.svg")
        .expectHeader("Content-Security-Policy", "sandbox");
    http.get("/shelf/bytes?inline=true&name=a.pdf").expectHeader("Content-Security-Policy", null);
  }

  @Test
  @Tag("rule:download-within")
  void aNameCannotLeaveItsFolder() {
    String root = http.get("/shelf/folder").text();
    for (String name :
        List.of(
            "../public-not.txt",
            "sub/../../public-not.txt",
            "..\\public-not.txt",
            root + "/public-not.txt",
            root + "/public/sub/data.PDF",
            "../public/sub/data.PDF",
            "%2e%2e/public-not.txt",
            "way-out.txt",
            "sub/data.PDF\0",
            "sub",
            ".",
            "missing.txt",
            "x".repeat(300))) {
      assertThat(
              http.get("/shelf/file?name=" + URLEncoder.encode(name, UTF_8))
                  .expectProblem(404)
                  .text())
          .doesNotContain(root);
    }
  }
}
