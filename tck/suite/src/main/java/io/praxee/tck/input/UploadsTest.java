package io.praxee.tck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Multipart payloads, and bodies that are taken unparsed. */
public class UploadsTest extends InputTest {
  private static final String TYPE = "multipart/form-data; boundary=\"--B\"";
  private static final String TITLE = part("name=\"title\"", "Trip");
  private static final String END = "----B--\r\n";
  private static final String LARGE = noise(2 << 20);

  /** Each character stands for a byte. */
  private static String noise(int size) {
    byte[] bytes = new byte[size];
    new Random(1).nextBytes(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static String part(String disposition, String content) {
    return "----B\r\nContent-Disposition: form-data; "
        + disposition
        + "\r\n\r\n"
        + content
        + "\r\n";
  }

  private static String file(String field, String name, String content) {
    return part(
        "name=\"" + field + "\"; filename=\"" + name + "\"\r\nContent-Type: image/png", content);
  }

  private static String described(String name, String content) {
    return Uploads.describe(name, "image/png", content.getBytes(StandardCharsets.ISO_8859_1));
  }

  private Answer send(String path, String body) {
    return http.request("POST", "/uploads" + path)
        .body(TYPE, body.getBytes(StandardCharsets.ISO_8859_1))
        .send();
  }

  @Test
  @Tag("rule:upload-spool")
  void filesAndFieldsArriveUnchanged() {
    Answer answer =
        send(
            "",
            TITLE
                + file("cover", "a.png", LARGE)
                + file("pages[]", "b.png", "\r\n----\r\n")
                + file("pages[]", "b.png", "2")
                + part("name=\"product[id]\"", "7")
                + END);
    assertThat(answer.expect(200).strings(""))
        .containsExactly(
            "Trip",
            described("a.png", LARGE),
            described("b.png", "\r\n----\r\n"),
            described("b.png", "2"),
            "product 7");
  }

  @Test
  @Tag("rule:upload-untouched")
  void anUntouchedFileInputIsAbsentButAnEmptyFileIsNot() {
    assertThat(send("", TITLE + file("cover", "", "") + file("pages[]", "", "") + END).strings(""))
        .containsExactly("Trip");
    assertThat(send("", TITLE + file("cover", "a.txt", "") + END).strings(""))
        .containsExactly("Trip", described("a.txt", ""));
  }

  @Test
  @Tag("rule:upload-names")
  void aFileNameLeadsNowhere() {
    String utf8 = new String("naïve".getBytes(UTF_8), StandardCharsets.ISO_8859_1);
    assertThat(
            send(
                    "",
                    TITLE
                        + file("pages", "../../" + utf8, "")
                        + file("pages", "C:\\Users\\a.png", "")
                        + END)
                .strings(""))
        .containsExactly("Trip", described("naïve", ""), described("a.png", ""));
  }

  @Test
  @Tag("rule:keys-json")
  void aPartMayHoldJson() {
    String product =
        part("name=\"product\"; filename=\"blob\"\r\nContent-Type: application/json", "{\"id\":7}");
    assertThat(send("", TITLE + product + END).strings("")).containsExactly("Trip", "product 7");
  }

  @Test
  void partsAreValidated() {
    refused(
        send("", part("name=\"cover\"", "a.png") + file("covre", "a", "") + END),
        "payload /cover type",
        "payload /covre unknown",
        "payload /title required");
    refused(send("", TITLE + file("cover", "a", LARGE + LARGE) + END), "payload /cover size");
    refused(post("/uploads", "multipart/form-data", TITLE + END), "payload  malformed");
  }

  @Test
  @Tag("rule:upload-spool")
  void temporaryFilesOutliveNoRequest() throws IOException, InterruptedException {
    awaitSpooled(0);
    String body = TITLE + file("cover", "a.png", LARGE);
    assertThat(send("/failing", body + END).expectProblem(409).string("/detail"))
        .isEqualTo("On disk: 1");
    send("/failing?unexpectedly=true", body + END).expectProblem(500);
    send("", body + END).expect(200);
    refused(send("", body), "payload  malformed");
    awaitSpooled(0);
    try (Socket client = http.connect()) {
      String head =
          "POST %s/uploads HTTP/1.1\r\nHost: %s\r\nContent-Type: %s\r\nContent-Length: 3000000\r\n\r\n"
              .formatted(http.contextPath(), http.authority(), TYPE);
      client.getOutputStream().write((head + body).getBytes(StandardCharsets.ISO_8859_1));
      awaitSpooled(1);
    }
    awaitSpooled(0);
  }

  /** Files are deleted after the reply has left. */
  private void awaitSpooled(int count) throws InterruptedException {
    for (int tries = 0;
        tries < 1000 && !http.get("/uploads/spooled").text().equals("" + count);
        tries++) {
      Thread.sleep(20);
    }
    http.get("/uploads/spooled").expect(200, "" + count);
  }

  @Test
  @Tag("rule:payload-raw")
  void aWholeBodyMayBeAFileOrText() {
    Answer file =
        http.request("PUT", "/uploads/file")
            .header("Content-Disposition", "attachment; filename*=UTF-8''na%C3%AFve.png")
            .body("image/png", LARGE.getBytes(StandardCharsets.ISO_8859_1))
            .send();
    assertThat(file.strings("")).containsExactly(described("naïve.png", LARGE));
    http.request("PUT", "/uploads/file").body(TYPE, TITLE + END).send().expectProblem(415);
    http.request("PUT", "/uploads/text")
        .body("text/plain; charset=ISO-8859-1", new byte[] {'{', (byte) 0xE9})
        .send()
        .expect(200, "[\"{é\"]");
    refused(
        http.request("PUT", "/uploads/text").body("text/plain", "Far too long").send(),
        "payload  size");
  }
}
