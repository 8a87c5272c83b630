package io.praxee.core.internal.query;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.ReplyException;
import java.util.Collection;
import java.util.List;

/** A mistake in the text of one parameter, or of one declaration. */
final class QueryError extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  private final String code;

  QueryError(String code, String detail) {
    super(detail, null, false, false);
    this.code = code;
  }

  /** The index counts from 0, and the position in the message from 1. */
  QueryError(String code, int index, String detail) {
    this(code, "At position " + (index + 1) + ": " + detail);
  }

  static String quoted(String text) {
    boolean clipped = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return "\""
        + (clipped ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text)
        + "\"";
  }

  static String allowed(Collection<String> names) {
    return names.isEmpty() ? "None is allowed." : "Allowed: " + String.join(", ", names) + ".";
  }

  String detail() {
    return String.valueOf(getMessage());
  }

  InputError in(String parameter) {
    return new InputError(In.QUERY, "/" + parameter, code, detail());
  }

  ReplyException refusalOf(String parameter) {
    return refusal(List.of(in(parameter)));
  }

  static ReplyException refusal(List<InputError> errors) {
    return Reply.problem(Problem.invalid(errors)).toException();
  }
}
