package io.praxee.tck.semantics;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Idempotent;
import io.praxee.Operation;
import io.praxee.OperationActions;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Instant;

/** Operations that wait at a gate, and then end as they were told. */
@Endpoint
public interface Reports extends OperationActions {
  enum End {
    RESULT,
    NOTHING,
    PROBLEM,
    CRASH,
    REFUSED,
    THREAD
  }

  @Route("POST /")
  @Idempotent
  @Responds(403)
  Operation start(String gate, @Default("RESULT") End end);

  @RequestScoped
  class Scoped {
    public String text() {
      return "Waiting.";
    }
  }

  @ApplicationScoped
  class Controller implements Reports {
    @Inject Gates.Controller gates;
    @Inject Scoped scoped;

    @Override
    public Operation start(String gate, End end) {
      if (end == End.REFUSED) {
        throw Reply.forbidden().toException();
      }
      return progress -> {
        gates.arrive(gate);
        progress.expectEnd(Instant.parse("2100-01-01T09:30:00Z"));
        progress.report(40, end == End.THREAD ? Thread.currentThread().getName() : scoped.text());
        gates.await(gate);
        return switch (end) {
          case RESULT -> progress.hrefs().canonical(Orders.class, 7);
          case PROBLEM -> throw Reply.conflict().detail("The books are closed.").toException();
          case CRASH -> throw new IOException("a secret of the server");
          default -> null;
        };
      };
    }
  }
}
