package io.praxee.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.TckTest;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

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

  /** A user whom tests share, since hashing a password is slow on purpose. */
  BlogClient writer() {
    return USERS.computeIfAbsent(http.url("writer"), key -> anyone.newUser());
  }

  /** Another shared user. */
  BlogClient reader() {
    return USERS.computeIfAbsent(http.url("reader"), key -> anyone.newUser());
  }

  /** Publishes by version 1 and returns the slug. */
  static String publish(BlogClient author, String title, String... tags) {
    String tagList = Stream.of(tags).map(tag -> "'" + tag + "'").collect(Collectors.joining(","));
    return author
        .post(
            "/api/articles",
            "{'article':{'title':'%s','description':'About','body':'Text','tagList':[%s]}}"
                .formatted(title, tagList))
        .expect(201)
        .string("/article/slug");
  }

  /** One attribute of each object of an array. */
  static List<String> each(Answer answer, String array, String attribute) {
    return answer.expect(200).json(array).asJsonArray().stream()
        .map(item -> item.asJsonObject().getString(attribute))
        .toList();
  }

  /** Sends a request several times at once and returns the statuses. */
  static List<Integer> atOnce(int times, Supplier<Answer> request) {
    List<CompletableFuture<Answer>> answers =
        Stream.generate(
                () -> CompletableFuture.supplyAsync(request, work -> new Thread(work).start()))
            .limit(times)
            .toList();
    return answers.stream().map(answer -> answer.join().status()).toList();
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
        && (entry.fromPraxee()
            || entry
                .text()
                .toLowerCase(Locale.ROOT)
                .matches("(?s).*(io\\.praxee|praxee-|sample\\.war|blog_).*"));
  }
}
