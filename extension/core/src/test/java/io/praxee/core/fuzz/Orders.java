package io.praxee.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Default;
import io.praxee.Delimited;
import io.praxee.Input;
import io.praxee.Params;
import io.praxee.Payload;
import io.praxee.Problem;
import io.praxee.ReplyException;
import io.praxee.Requires;
import io.praxee.Upload;
import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.core.internal.binding.Bench;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A payload with every kind of shape, and what must be true of binding it. */
final class Orders {
  enum State {
    OPEN,
    PAID
  }

  sealed interface Payment {}

  record Card(@Size(min = 4, max = 19) String number) implements Payment {}

  record Cash(@Nullable Currency currency) implements Payment {}

  @Delimited("_")
  record Seat(int row, int place) {}

  record Line(@Positive int count, @Nullable String note, @Default("[]") List<Line> parts) {}

  @Requires(
      atMost = 1,
      of = {"email", "seat"})
  record Order(
      @Default("1") long id,
      @Nullable String title,
      @Nullable @Email String email,
      @Nullable Seat seat,
      @Nullable Boolean gift,
      @Default("OPEN") State state,
      @Nullable Instant at,
      Optional<LocalDate> day,
      @Nullable BigDecimal price,
      @Nullable Double weight,
      @Nullable UUID owner,
      @Default("[]") Set<String> tags,
      @Default("[]") @Delimited List<Integer> ids,
      @Default("[]") List<Line> lines,
      @Default("{}") Map<String, List<Short>> stock,
      @Nullable Payment payment) {}

  record Attached(Order order, @Nullable Upload cover, @Default("[]") List<Upload> pages) {}

  interface Actions {
    void create(@Payload Order order);

    void wrapped(@Payload(root = "order") Order order);

    void untyped(@Payload Input anything);

    void attach(@Payload Attached attached);

    void find(@Params Order order);
  }

  final Bench bench = new Bench();
  final ActionBinder create = bench.action(Actions.class, "create");
  final ActionBinder wrapped = bench.action(Actions.class, "wrapped");
  final ActionBinder untyped = bench.action(Actions.class, "untyped");
  final ActionBinder attach = bench.action(Actions.class, "attach");
  final ActionBinder find = bench.action(Actions.class, "find");

  /** Binds a body in each way, and returns it as an untyped value or as a problem. */
  Object bind(String type, byte[] body) {
    verify(Bench.post(create, type, body));
    verify(Bench.post(wrapped, type, body));
    Object tree = Bench.post(untyped, type, body);
    if (tree instanceof Input input) {
      filter(input);
    }
    verify(tree);
    return tree;
  }

  private static void filter(Input input) {
    try {
      Input once = input.permit("title, tags[], payment{*}, lines[]{count, parts[]{note}}");
      assertThat(once.keys()).isSubsetOf(input.keys()).doesNotContain("id");
      once.require("lines").items().forEach(line -> line.as(Line.class));
    } catch (ReplyException refused) {
      assertThat(refused.reply().status()).isEqualTo(400);
    }
  }

  /** A refusal blames the client, and an accepted order is the same after a round trip. */
  void verify(Object outcome) {
    if (outcome instanceof Problem problem) {
      assertThat(problem.status()).isIn(400, 413, 415);
      assertThat(problem.errors().isEmpty()).isEqualTo(problem.status() != 400);
    } else if (outcome instanceof Order order) {
      Object again = Bench.post(create, "application/json", bench.write(order, "json"));
      if (!outgrowsALimit(again)) {
        assertThat(again).isEqualTo(order);
      }
    }
  }

  /** Written out, a moment may pass the year 9999, a number its length, and defaults the depth. */
  static boolean outgrowsALimit(Object outcome) {
    List<String> errors = Bench.errors(outcome);
    return !errors.isEmpty()
        && errors.stream()
            .allMatch(
                error ->
                    error.equals("/at format")
                        || error.equals("/price too_long")
                        || error.endsWith("too_deep"));
  }
}
