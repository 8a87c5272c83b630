package io.praxee.tck.semantics;

import io.praxee.Before;
import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Idempotent;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.Upload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Changes that must not happen twice. Each counts its runs under the account's name. */
@Endpoint
@Idempotent
public interface Payments {
  record Payment(
      String account, int amount, @Default("false") boolean slow, @Nullable Upload receipt) {}

  record Paid(int run, int amount) {}

  @Route("POST /")
  @Status(201)
  @Responds(402)
  @Responds(403)
  Reply<Paid> pay(@Payload Payment payment) throws InterruptedException;

  @Route("PUT /{account}")
  @Idempotent(required = true)
  String note(String account, @Payload String text);

  @Route("DELETE /{account}")
  void close(String account);

  @Route("POST /{account}/later")
  CompletionStage<Paid> later(String account);

  @ApplicationScoped
  class Controller implements Payments {
    @Inject Gates.Controller gates;

    @Before
    @Nullable Reply<?> authorise(Exchange exchange) {
      return exchange.request().header("X-Banned").isPresent() ? Reply.forbidden() : null;
    }

    @Override
    public Reply<Paid> pay(Payment payment) throws InterruptedException {
      int run = gates.arrive(payment.account());
      if (payment.slow()) {
        gates.await(payment.account());
      }
      if (payment.amount() == 13 && run == 1) {
        throw new IllegalStateException("on purpose");
      }
      if (payment.amount() == 14 && run == 1) {
        return Reply.<Paid>serviceUnavailable().header("Retry-After", "2");
      }
      return payment.amount() > 1000
          ? Reply.paymentRequired().detail("Run " + run + " found no funds.")
          : Reply.created(new Paid(run, payment.amount()))
              .location(URI.create("/paid/" + run))
              .header("Set-Cookie", "seen=1");
    }

    @Override
    public String note(String account, String text) {
      return gates.arrive(account) + text;
    }

    @Override
    public void close(String account) {
      gates.arrive(account);
    }

    @Override
    public CompletionStage<Paid> later(String account) {
      Paid paid = new Paid(gates.arrive(account), 0);
      return CompletableFuture.supplyAsync(
          () -> paid, CompletableFuture.delayedExecutor(10, TimeUnit.MILLISECONDS));
    }
  }
}
