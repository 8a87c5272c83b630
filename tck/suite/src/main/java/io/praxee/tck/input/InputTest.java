package io.praxee.tck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The application that most tests of input share, with the default settings. */
public abstract class InputTest extends TckTest {
  private static final Path UPLOADS = temporaryFolder();

  @Deployment(testable = false)
  public static WebArchive war() {
    return War.ofPackage(InputTest.class)
        .property("praxee.mode", "development")
        .property("praxee.input.upload-folder", UPLOADS.toString())
        .resource(
            "ValidationMessages.properties",
            "name.taken=Is taken.\npassword.short=Needs {min} characters.")
        .resource(
            "ValidationMessages_de.properties",
            "name.taken=Ist vergeben.\npassword.short=Braucht {min} Zeichen.")
        .resource(
            "PraxeeMessages_de.properties", "required=Fehlt.\ntoo_long=Höchstens {0} Zeichen.")
        .build();
  }

  private static Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("praxee-tck");
      folder.toFile().deleteOnExit();
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Turns single quotes into double ones, so that JSON fits in a string literal. */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  Answer post(String path, String json) {
    return http.post(path, json(json));
  }

  Answer post(String path, String type, String body) {
    return http.request("POST", path).body(type, body).send();
  }

  Answer form(String path, String body) {
    return http.request("POST", path).form(body).send();
  }

  /** Sends the query as it is written, brackets and all. */
  Answer get(String path) {
    return http.request("GET", path).sendRaw();
  }

  /** Asserts invalid input with these errors, and returns the first one's detail. */
  static String refused(Answer answer, String... errors) {
    assertThat(answer.expectProblem(400).errors()).as("%s", answer).containsExactly(errors);
    assertThat(answer.text()).doesNotContain("java.", "Exception", "io.praxee", "arg0");
    return answer.string("/errors/0/detail");
  }

  /** Returns the rows of a table beside this class. */
  static List<String[]> rows(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(InputTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t", -1))
          .toList();
    }
  }
}
