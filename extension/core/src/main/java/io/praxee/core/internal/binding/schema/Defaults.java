package io.praxee.core.internal.binding.schema;

import io.praxee.Default;
import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.syntax.JsonReader;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.schema.Shape;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the text of a {@link Default} into the JSON value that it stands for. */
final class Defaults {
  private Defaults() {}

  /** Returns null if the text is meant as JSON but is none. */
  static @Nullable Node parse(String text, Shape shape, Limits limits) {
    if (shape instanceof ScalarType scalar) {
      Object value = scalar.read(text);
      return value == null ? new Node.Text(text) : scalar.node(value);
    }
    if (shape instanceof ListShape list && list.delimiter().isPresent() && !text.startsWith("[")) {
      return new Node.Items(
          Arrays.stream(text.split(Pattern.quote(list.delimiter().get()), -1))
              .filter(item -> !item.isBlank())
              .map(
                  item ->
                      Objects.requireNonNullElse(
                          parse(item.strip(), list.items().shape(), limits), Node.Null.VALUE))
              .toList());
    }
    try {
      return new JsonReader(text.getBytes(StandardCharsets.UTF_8), new Budget(limits)).document();
    } catch (Refusal malformed) {
      return null;
    }
  }
}
