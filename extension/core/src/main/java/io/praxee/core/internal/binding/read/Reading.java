package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.ReplyException;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.fault.Report;
import io.praxee.core.internal.binding.fault.Wording;
import io.praxee.core.internal.binding.syntax.TreeSource;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Source;
import io.praxee.core.internal.support.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** One pass over some input, with the errors that it has found. */
public final class Reading {
  final Facilities facilities;
  final Circumstances circumstances;
  final Report report;

  /** Whether the application's validator takes part. It may not be ready during deployment. */
  final boolean validates;

  public Reading(Facilities facilities, Circumstances circumstances) {
    this(facilities, circumstances, true);
  }

  Reading(Facilities facilities, Circumstances circumstances, boolean validates) {
    this.facilities = facilities;
    this.circumstances = circumstances;
    this.report = new Report(facilities.limits().errors());
    this.validates = validates;
  }

  public Report report() {
    return report;
  }

  public List<String> acceptLanguage() {
    return List.copyOf(circumstances.acceptLanguage());
  }

  public Source source(Node node, Dialect dialect) {
    return new TreeSource(node, dialect, facilities.limits());
  }

  /** Reports an error at the value that is being read. */
  public Outcome fail(Message message) {
    report.add(message);
    return Outcome.FAILED;
  }

  /** Reports a key that is not known, with the nearest one that is. */
  public void unknown(In in, String key, Collection<String> known) {
    Optional<String> near = report.isFull() ? Optional.empty() : Suggestions.nearest(key, known);
    report.add(
        in,
        key,
        near.isPresent()
            ? Cause.UNKNOWN_NEAR.with(key, near.get())
            : Cause.UNKNOWN.with(Message.clip(key)));
  }

  public Problem problem() {
    return report.toProblem(wording());
  }

  public ReplyException refused() {
    return refusedWith(problem());
  }

  /** Returns the reply to input that could not be read to its end. */
  public ReplyException refused(In in, Refusal refusal) {
    if (refusal.status() != 400) {
      return refusedWith(Problem.of(refusal.status(), wording().of(refusal.reason())));
    }
    // The places of earlier errors were left unfinished.
    Report only = new Report(1);
    only.add(in, refusal);
    return refusedWith(only.toProblem(wording()));
  }

  private ReplyException refusedWith(Problem problem) {
    Reply<?> reply = Reply.problem(problem);
    circumstances.refusing(reply);
    return reply.toException();
  }

  private Wording wording() {
    return facilities.languages().choose(circumstances.acceptLanguage());
  }
}
