package io.praxee.sample.design.v1;

import io.praxee.ErrorShape;
import io.praxee.InputError;
import io.praxee.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.regex.Pattern;

/** RealWorld's errors: sentences under {@code errors.body}, and 422 for invalid input. */
@ApplicationScoped
public class RealWorldErrors implements ErrorShape<RealWorldErrors.Failure> {
  private static final Pattern ENVELOPE = Pattern.compile("^/((user|article|comment)/)?");

  public record Failure(Messages errors) {}

  public record Messages(List<String> body) {}

  @Override
  public int invalidInputStatus() {
    return 422;
  }

  @Override
  public Failure body(Problem problem) {
    return new Failure(
        new Messages(
            problem.errors().isEmpty()
                ? List.of(problem.detail())
                : problem.errors().stream().map(RealWorldErrors::sentence).toList()));
  }

  private static String sentence(InputError error) {
    String field = ENVELOPE.matcher(error.pointer()).replaceFirst("");
    return field.isEmpty() ? error.detail() : field + ": " + error.detail();
  }
}
