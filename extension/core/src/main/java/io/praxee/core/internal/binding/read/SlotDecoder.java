package io.praxee.core.internal.binding.read;

import io.praxee.core.internal.binding.constraint.Check;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.schema.UnionShape;
import io.praxee.core.internal.binding.syntax.TreeSource;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one place: its shape, then null and the constraints. */
public final class SlotDecoder {
  private final Slot slot;
  private final Decoder decoder;
  private final Check[] checks;
  private final @Nullable Object empty;
  private final boolean optionalObject;
  private final Facilities facilities;
  private final @Nullable Object constantDefault;

  SlotDecoder(Slot slot, Decoder decoder, Facilities facilities) {
    this.slot = slot;
    this.decoder = decoder;
    this.facilities = facilities;
    this.checks = slot.constraints().checks().toArray(Check[]::new);
    this.empty = slot.empty();
    this.optionalObject =
        !slot.required()
            && (slot.shape() instanceof StructShape || slot.shape() instanceof UnionShape);
    String text = slot.fallback() == null ? null : Plain.text(slot.fallback());
    Object value =
        text != null && slot.shape() instanceof ScalarType scalar ? scalar.read(text) : null;
    this.constantDefault =
        value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum
            ? value
            : null;
  }

  /** Returns this decoder with a fuller description of the same place. */
  public SlotDecoder describedBy(Slot other) {
    return new SlotDecoder(other, decoder, facilities);
  }

  public Slot slot() {
    return slot;
  }

  /** Returns the value, outside any optional, or an {@link Outcome}. */
  public Object read(Source source, Reading reading) {
    Source.Kind kind = source.peek();
    if (kind == Source.Kind.NULL) {
      source.skip();
      return slot.nullable() ? Outcome.NULL : reading.fail(Cause.NOT_NULL.with());
    }
    if (isUntouched(kind, source)) {
      return Outcome.ABSENT;
    }
    Object value = decoder.read(kind, source, reading);
    return value instanceof Outcome ? value : check(value, reading);
  }

  private boolean isUntouched(Source.Kind kind, Source source) {
    if (kind == Source.Kind.BLANK) {
      return !(decoder.readsRepeatedKeys() && source.tree() instanceof Node.Repeated);
    }
    return optionalObject && source.dialect() == Dialect.FORM && TreeSource.isBlank(source.tree());
  }

  /** Reads a member, and puts its errors under its key. */
  public Object readUnder(String key, Source source, Reading reading) {
    int mark = reading.report.mark();
    try {
      Object value = read(source, reading);
      reading.report.under(mark, key);
      return value;
    } catch (Refusal refusal) {
      throw refusal.under(key);
    }
  }

  /** Returns the value, or {@link Outcome#FAILED} if it breaks a constraint. */
  public Object check(Object value, Reading reading) {
    Object result = value;
    for (Check check : checks) {
      if (!check.test().test(value)) {
        result = reading.fail(check.message());
      }
    }
    return result;
  }

  /** Returns what Java receives for a value or an outcome that has been accepted. */
  public @Nullable Object toJava(@Nullable Object read) {
    Object value = read == null || read == Outcome.ABSENT ? fallback() : read;
    return value instanceof Outcome ? empty : slot.wrapper().wrap(value);
  }

  /**
   * Returns the default, or an outcome. A list or a bean is made anew, as an action may change it.
   */
  public Object fallback() {
    if (constantDefault != null) {
      return constantDefault;
    }
    return slot.fallback() == null
        ? Outcome.ABSENT
        : readFallback(new Reading(facilities, Circumstances.NONE, false));
  }

  Object readFallback(Reading reading) {
    return read(reading.source(Objects.requireNonNull(slot.fallback()), Dialect.TYPED), reading);
  }
}
