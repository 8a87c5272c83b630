package io.praxee.core.internal.binding;

import io.praxee.Doc;
import io.praxee.In;
import io.praxee.core.internal.binding.constraint.Check;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.fault.Report;
import io.praxee.core.internal.binding.read.Field;
import io.praxee.core.internal.binding.read.Outcome;
import io.praxee.core.internal.binding.read.Reading;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.write.Encoder;
import io.praxee.core.internal.http.HeaderValues;
import io.praxee.model.ParameterModel;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A capture, a query parameter or a header.
 *
 * @param rawChecks what a header's text must pass before it is converted
 */
record DeclaredParam(Field field, Encoder encoder, List<Check> rawChecks)
    implements ParameterModel {
  @Override
  public String name() {
    return field.name();
  }

  @Override
  public In in() {
    return field.in();
  }

  @Override
  public Slot schema() {
    return field.decoder().slot();
  }

  @Override
  public boolean required() {
    return schema().required();
  }

  @Override
  public String description() {
    return annotation(Doc.class).map(Doc::value).orElse("");
  }

  @Override
  public <A extends Annotation> Optional<A> annotation(Class<A> type) {
    return schema().type().annotation(type);
  }

  boolean isNamed(String other) {
    return in() == In.HEADER ? name().equalsIgnoreCase(other) : name().equals(other);
  }

  /** Returns the value, an {@link Outcome}, or null if it was not sent. */
  @Nullable Object read(RawInput raw, Node.Fields query, Reading reading) {
    if (in() == In.HEADER) {
      return readHeader(raw.headerLines(name()), reading);
    }
    List<String> captured = in() == In.PATH ? raw.captures().get(name()) : null;
    if (captured != null && !captured.isEmpty()) {
      return readTexts(captured, In.PATH, reading);
    }
    Node node = query.fields().get(name());
    Object value = node == null ? Outcome.ABSENT : read(node, In.QUERY, reading);
    if (value == Outcome.ABSENT && required()) {
      reading.report().add(In.QUERY, name(), Cause.REQUIRED.with());
      return Outcome.FAILED;
    }
    return value;
  }

  private @Nullable Object readHeader(List<String> lines, Reading reading) {
    String text = lines.size() == 1 ? lines.get(0).strip() : String.join(", ", lines);
    if (text.isBlank()) {
      return null;
    }
    for (Check check : rawChecks) {
      if (!check.test().test(text)) {
        reading.report().add(In.HEADER, name(), check.message());
        return Outcome.FAILED;
      }
    }
    List<String> texts =
        schema().shape() instanceof ListShape ? HeaderValues.split(text, ',') : List.of(text);
    return texts.isEmpty() ? null : readTexts(texts, In.HEADER, reading);
  }

  Object readTexts(List<String> texts, In from, Reading reading) {
    return read(
        texts.size() == 1
            ? new Node.Text(texts.get(0))
            : new Node.Repeated(texts.stream().<Node>map(Node.Text::new).toList()),
        from,
        reading);
  }

  private Object read(Node node, In from, Reading reading) {
    Report report = reading.report();
    int mark = report.mark();
    Object value;
    try {
      value = field.decoder().read(reading.source(node, Dialect.FORM), reading);
    } catch (Refusal refusal) {
      throw reading.refused(from, refusal.under(name()));
    }
    report.under(mark, name());
    report.moveTo(mark, from);
    return value;
  }
}
