package io.praxee.tck.container;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test runs on a {@code @Transactional} bean and on a stateless session bean. */
@Tag("rule:embedded-persistence")
public class TransactionsTest extends ContainerTest {
  @ParameterizedTest
  @ValueSource(strings = {"/beans", "/sessions"})
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD})
  @interface OnBoth {}

  private final String id = UUID.randomUUID().toString();

  private static String book(String id, String isbn, String outcome) {
    return "{\"id\":\"%s\",\"isbn\":\"%s\",\"reviews\":[\"good\"],\"outcome\":\"%s\"}"
        .formatted(id, isbn, outcome);
  }

  @OnBoth
  @Tag("rule:commit-first")
  void whatAnActionStoresIsCommitted(String shelf) {
    http.post(shelf, book(id, id, "OK")).expect(201);
    assertThat(http.get(shelf + "/" + id).expect(200).string("/id")).isEqualTo(id);
  }

  @OnBoth
  @Tag("rule:commit-first")
  void aFailedCommitIsNeverASuccess(String shelf) {
    http.post(shelf, book(id, id, "OK")).expect(201);
    Answer answer =
        http.post(shelf, book("second" + id, id, "OK"))
            .expectProblem(500)
            .expectHeader("Location", null);
    assertThat(answer.text()).doesNotContain("Exception", "tck_book", "TCK_BOOK");
    http.get(shelf + "/second" + id).expect(404);
  }

  @OnBoth
  @Tag("rule:commit-first")
  void theCauseOfAFailedCommitCanBeRescued(String shelf) {
    http.post(shelf + "/rescued", book(id, id, "OK")).expect(201);
    assertThat(
            http.post(shelf + "/rescued", book("second" + id, id, "OK"))
                .expectProblem(409)
                .string("/detail"))
        .isEqualTo("Duplicate.");
  }

  @OnBoth
  @Tag("rule:rollback")
  void aThrownReplyIsSentAndRollsBack(String shelf) {
    assertThat(http.post(shelf, book(id, id, "REFUSE")).expectProblem(409).string("/detail"))
        .isEqualTo("Refused.");
    http.get(shelf + "/" + id).expect(404);
  }

  @OnBoth
  @Tag("rule:rollback")
  void aRescueSeesThroughTheContainersWrapperAfterTheRollback(String shelf) {
    assertThat(http.post(shelf, book(id, id, "THROW_RESCUED")).expectProblem(410).string("/detail"))
        .isEqualTo("Sold out.");
    http.get(shelf + "/" + id).expect(404);
  }

  @OnBoth
  @Tag("rule:rollback")
  void anUnknownExceptionRollsBackAndShowsOnlyInTheLog(String shelf) {
    assertThat(http.post(shelf, book(id, id, "THROW_UNKNOWN")).expectProblem(500).text())
        .doesNotContain("secret cause");
    assertThat(log())
        .anyMatch(entry -> entry.fromPraxee() && entry.text().contains("secret cause"));
    http.get(shelf + "/" + id).expect(404);
  }

  @OnBoth
  @Tag("rule:lazy-results")
  void aLazyCollectionInAViewIsRead(String shelf) {
    http.post(shelf, book(id, id, "OK")).expect(201);
    assertThat(http.get(shelf + "/" + id).expect(200).strings("/reviews")).containsExactly("good");
  }

  @OnBoth
  @Tag("rule:lazy-results")
  void aLazyCollectionOfAnEntityIsRead(String shelf) {
    http.post(shelf, book(id, id, "OK")).expect(201);
    http.get(shelf + "/" + id + "/entity")
        .expect(200)
        .expectJson("{\"id\":\"%s\",\"isbn\":\"%1$s\",\"reviews\":[\"good\"]}".formatted(id));
  }

  @OnBoth
  @Tag("rule:commit-first")
  void aTransactionThatIsRolledBackInSilenceIsNoSuccess(String shelf) {
    http.post(shelf, book(id, id, "MARK_FOR_ROLLBACK")).expectProblem(500);
    http.get(shelf + "/" + id).expect(404);
  }
}
