package io.praxee.core.internal.binding.read;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.syntax.TreeSource;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Source;

/** Reads a scalar. */
record ScalarDecoder(ScalarType type) implements Decoder {
  @Override
  public Object read(Source.Kind kind, Source source, Reading reading) {
    if (kind == Source.Kind.OBJECT
        && source.dialect() == Dialect.FORM
        && TimeParts.suit(type.type())
        && source.tree() instanceof Node.Fields parts) {
      return inParts(parts, reading);
    }
    if (kind != Source.Kind.TEXT && kind != Source.Kind.NUMBER && kind != Source.Kind.TRUTH) {
      boolean repeatedElement = kind == Source.Kind.LIST && source.dialect() == Dialect.XML;
      source.skip();
      return reading.fail(repeatedElement ? Cause.REPEATED.with() : type.expected());
    }
    String text = source.text();
    if (source.dialect() == Dialect.XML && text.isBlank() && !type.isVerbatim()) {
      return Outcome.ABSENT;
    }
    Object value = kind == Source.Kind.NUMBER ? type.readNumber(text) : type.read(text);
    return value == null ? reading.fail(type.expected()) : value;
  }

  private Object inParts(Node.Fields parts, Reading reading) {
    if (TreeSource.isBlank(parts)) {
      return Outcome.ABSENT;
    }
    String text = TimeParts.join(parts.fields());
    Object value = text == null ? null : type.read(text);
    return value == null ? reading.fail(type.expected()) : value;
  }
}
