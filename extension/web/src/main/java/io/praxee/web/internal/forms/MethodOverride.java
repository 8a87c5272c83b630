package io.praxee.web.internal.forms;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Key;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import io.praxee.web.internal.text.MediaTypes;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Routes a posted form by its field {@code _method}. */
public final class MethodOverride implements Gate {
  /** The settings under {@code praxee.web.method-override}. */
  public record Settings(
      @Doc("Whether a form's field _method chooses the verb.") @Default("true") boolean enabled,
      @Doc("How many bytes at a form's start are searched for it.")
          @Default("65536")
          @Min(64)
          @Max(1 << 26)
          int peekSize) {}

  private static final String FIELD = "_method";
  private static final Set<String> VERBS = Set.of("PUT", "PATCH", "DELETE");
  private static final Key<Boolean> OVERRIDDEN = Key.named("verb from a form");
  private static final Key<Boolean> CUT_SHORT = Key.named("form longer than the peek");

  private final FormStart form = new FormStart(FIELD);
  private final int peekSize;

  public MethodOverride(Settings settings) {
    peekSize = settings.peekSize();
  }

  @Override
  public @Nullable Reply<?> enter(Visit visit) {
    if (!visit.method().equals("POST") || !MediaTypes.hasFields(visit.header("Content-Type"))) {
      return null;
    }
    // A plain resource's form is left alone: a servlet request parses only a body that nobody has
    // read.
    if (visit.routedVerbs().isEmpty()) {
      return null;
    }
    byte[] start;
    try {
      start = visit.peek(peekSize);
    } catch (IOException e) {
      return Reply.badRequest().detail("The body ends before it is complete.");
    }
    String verb =
        form.find(visit.header("Content-Type"), start, start.length < peekSize)
            .orElse("")
            .strip()
            .toUpperCase(Locale.ROOT);
    if (VERBS.contains(verb)) {
      visit.routeAs(verb);
      visit.put(OVERRIDDEN, true);
    } else if (!verb.isEmpty() && !verb.equals("POST")) {
      return invalid("enum", "Expected one of PUT, PATCH, DELETE, POST.");
    } else if (start.length == peekSize) {
      visit.put(CUT_SHORT, true);
    }
    return null;
  }

  /** Returns the verb of the request line. */
  public static String sentVerb(Exchange exchange) {
    return exchange.get(OVERRIDDEN).isPresent() ? "POST" : exchange.request().method();
  }

  /** Keeps a form whose verb came too late from being taken for a POST. */
  public @Nullable Reply<?> refuseLateField(Exchange exchange) {
    boolean late =
        exchange.get(CUT_SHORT).isPresent()
            && exchange
                .request()
                .bodyValues()
                .get(FIELD)
                .text()
                .filter(verb -> VERBS.contains(verb.strip().toUpperCase(Locale.ROOT)))
                .isPresent();
    return late
        ? invalid(
            "invalid",
            "Must come within the form's first " + peekSize + " bytes. Make it the first field.")
        : null;
  }

  private static Reply<?> invalid(String code, String detail) {
    return Reply.problem(
        Problem.invalid(List.of(new InputError(In.PAYLOAD, "/" + FIELD, code, detail))));
  }
}
