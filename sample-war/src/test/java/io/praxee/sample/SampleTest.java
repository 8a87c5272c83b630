package io.praxee.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.praxee.client.ProblemException;
import io.praxee.sample.design.v1.Articles;
import io.praxee.sample.design.v1.Articles.NewArticle;
import io.praxee.sample.design.v1.RealWorldErrors;
import io.praxee.tck.support.Answer;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;

/** Tests of {@code sample.war} as it was built. They share one deployment. */
public abstract class SampleTest extends TckTest {
  private static final Map<String, BlogClient> USERS = new HashMap<>();

  BlogClient anyone;

  @Deployment(testable = false)
  public static WebArchive war() {
    return ShrinkWrap.createFromZipFile(
        WebArchive.class, new File(System.getProperty("sample.war")));
  }

  @BeforeEach
  void openClient() {
    anyone = new BlogClient(http);
  }

  /** A user whom tests share. */
  BlogClient writer() {
    return USERS.computeIfAbsent(http.url("writer"), key -> anyone.newUser());
  }

  /** Another shared user. */
  BlogClient reader() {
    return USERS.computeIfAbsent(http.url("reader"), key -> anyone.newUser());
  }

  /** Publishes by version 1 and returns the slug. */
  static String publish(BlogClient author, String title, String... tags) {
    return author
        .api(Articles.class)
        .create(new NewArticle(title, "About", "Text", List.of(tags)))
        .article()
        .slug();
  }

  /** Asserts that a call is refused with that status. */
  static ProblemException refused(int status, Executable call) {
    ProblemException refusal = assertThrows(ProblemException.class, call);
    assertThat(refusal.status()).as(refusal.getMessage()).isEqualTo(status);
    return refusal;
  }

  /** Asserts a 422 of version 1, and returns its sentences. */
  static List<String> complaints(Executable call) {
    return refused(422, call).body(RealWorldErrors.Failure.class).errors().body();
  }

  /** One attribute of each object of an array. */
  static List<String> each(Answer answer, String array, String attribute) {
    return answer.expect(200).json(array).asJsonArray().stream()
        .map(item -> item.asJsonObject().getString(attribute))
        .toList();
  }

  /** Sends a request several times at once and returns the statuses. */
  static <E> List<Integer> atOnce(
      int times, BlogClient caller, Class<E> endpoint, Function<E, ?> call) {
    Supplier<Integer> status =
        () -> {
          try {
            return caller.client().reply(endpoint, call).status();
          } catch (ProblemException refusal) {
            return refusal.status();
          }
        };
    List<CompletableFuture<Integer>> statuses =
        Stream.generate(
                () -> CompletableFuture.supplyAsync(status, work -> new Thread(work).start()))
            .limit(times)
            .toList();
    return statuses.stream().map(CompletableFuture::join).toList();
  }

  @AfterEach
  void nothingOfOursWarns() {
    assertThat(log()).filteredOn(LogEntry::isTrouble).noneMatch(this::isOurs);
  }

  private boolean isOurs(LogEntry entry) {
    // The provider reports the lost race for a username before the sample can answer it.
    boolean lostRace =
        entry.text().contains("Unique index or primary key violation")
            && entry.text().contains("BLOG_USER");
    return !lostRace
        && !entry.logger().equals("io.praxee.testing")
        && (entry.fromPraxee()
            || entry
                .text()
                .toLowerCase(Locale.ROOT)
                .matches("(?s).*(io\\.praxee|praxee-|sample\\.war|blog_).*"));
  }
}
