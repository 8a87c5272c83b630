package io.praxee.core.internal.binding.read;

import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.Flaws;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** That a field has one of some values or, with none, that it is sent. */
public record Condition(SlotDecoder decoder, Set<Object> values) {
  public static Optional<Condition> of(Field field, List<String> texts, String place, Flaws flaws) {
    Set<Object> values = new HashSet<>();
    for (String text : texts) {
      Object value =
          field.decoder().slot().shape() instanceof ScalarType scalar ? scalar.read(text) : null;
      if (value == null) {
        flaws.add(
            place,
            "@RequiredIf compares \""
                + field.name()
                + "\" with \""
                + text
                + "\", which it can never be. Give one of its values, as in a query.");
        return Optional.empty();
      }
      values.add(comparable(value));
    }
    return Optional.of(new Condition(field.decoder(), values));
  }

  public boolean holdsFor(@Nullable Object read) {
    if (values.isEmpty()) {
      return Rules.isGiven(read);
    }
    return values.contains(
        comparable(read == null || read == Outcome.ABSENT ? decoder.fallback() : read));
  }

  private static Object comparable(Object value) {
    return value instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : value;
  }
}
