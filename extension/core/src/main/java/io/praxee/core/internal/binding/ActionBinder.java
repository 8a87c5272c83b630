package io.praxee.core.internal.binding;

import io.praxee.model.ParameterModel;
import io.praxee.model.PayloadModel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Binds the requests of one action. It is thread-safe. */
public interface ActionBinder {
  List<ParameterModel> parameters();

  Optional<PayloadModel> payload();

  /** Starts on a request, and reads nothing yet. */
  BoundInput open(RawInput raw);

  /**
   * Writes arguments back as the unencoded names and texts of captures and query parameters, for an
   * href. Nulls, headers, the payload and supplied parameters other than a query are left out.
   */
  List<WireParam> unbind(@Nullable Object[] arguments);

  /** Writes the arguments that are headers, by name. Nulls are left out. */
  Map<String, String> unbindHeaders(@Nullable Object[] arguments);

  /** Writes the value of one capture. */
  String formatCapture(String name, Object value);

  /** Converts and validates the texts of one capture; empty if they are invalid. */
  Optional<Object> parseCapture(String name, List<String> texts);

  /** A key such as {@code ids[]} with its text, and whether that is the parameter's default. */
  record WireParam(String key, String text, boolean isDefault) {}
}
