package io.praxee.tck.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:redeployment")
public class RedeploymentTest extends TckTest {
  private static final int ROUNDS = Integer.getInteger("tck.redeployments", 3);

  @Test
  void redeployingKeepsNoMoreClassLoadersThanWithoutPraxee() {
    long control = kept(War.of(PlainReception.class).withoutPraxee(), PlainReception.Mark.class);
    long ours = kept(War.of(Reception.class), Reception.Mark.class);

    System.out.printf(
        "After %d redeployments %s keeps %d class loaders with Praxee and %d without.%n",
        ROUNDS, server.name(), ours, control);
    assertThat(ours).isLessThanOrEqualTo(control);
  }

  /** Counts from within a last deployment, which proves that the count sees a loader that lives. */
  private long kept(War war, Class<?> mark) {
    war.add(Census.class);
    for (int round = 0; round < ROUNDS; round++) {
      try (Deployed application = deploy(war)) {
        visit(application);
      }
    }
    try (Deployed last = deploy(war)) {
      visit(last);
      long alive = count(last, mark);
      // Threads that are ending, finalizers and cleaners each delay a loader by a collection.
      for (int again = 0; again < 5 && alive > 1; again++) {
        alive = count(last, mark);
      }
      assertThat(alive).isPositive();
      return alive - 1;
    }
  }

  private static void visit(Deployed application) {
    application.http().post("/visits", "{\"name\":\"Ana\"}").expect(200);
  }

  private static long count(Deployed application, Class<?> mark) {
    return Long.parseLong(application.http().get("/census/" + mark.getName()).expect(200).text());
  }
}
