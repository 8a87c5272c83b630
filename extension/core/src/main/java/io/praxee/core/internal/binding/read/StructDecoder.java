package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.schema.Member;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.syntax.JsonSink;
import io.praxee.core.internal.binding.tree.Names;
import io.praxee.core.internal.binding.tree.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a record or a bean. It gets its fields after it is made, as they may lead back to it. */
final class StructDecoder implements Decoder {
  private final Names names;
  private final Set<String> ignoredNames;
  private final List<String> offeredNames;
  private Field[] fields = new Field[0];
  private @Nullable Assembler assembler;

  StructDecoder(StructShape shape) {
    this.names =
        new Names(shape.members().stream().map(member -> JsonSink.name(member.name())).toList());
    this.ignoredNames = shape.ignoredNames();
    this.offeredNames =
        shape.members().stream().filter(member -> !member.readOnly()).map(Member::name).toList();
  }

  void complete(Assembler with) {
    assembler = with;
    fields = with.siblings().fields().toArray(Field[]::new);
  }

  @Override
  public Object read(Source.Kind kind, Source source, Reading reading) {
    Source object = source.openObject();
    if (object == null) {
      source.skip();
      return reading.fail(Cause.EXPECTED_OBJECT.with());
    }
    @Nullable Object[] values = new Object[fields.length];
    Set<String> others = null;
    boolean valid = true;
    for (int index = object.nextKey(names, 0);
        index != Source.END;
        index = object.nextKey(names, index + 1)) {
      if (index == Source.UNKNOWN) {
        others = others == null ? new HashSet<>() : others;
        valid &= other(object, others, reading);
      } else {
        values[index] = member(fields[index], values[index] != null, object, reading);
      }
    }
    Assembler complete = Objects.requireNonNull(assembler);
    valid &= complete.siblings().verify(values, reading);
    return valid ? complete.assemble(values, reading) : Outcome.FAILED;
  }

  private static Object member(Field field, boolean seen, Source object, Reading reading) {
    if (seen) {
      throw Cause.DUPLICATE.refusal(field.name()).under(field.name());
    }
    if (field.ignored() && !reading.circumstances.readOnlyValues().isEmpty()) {
      return reading.circumstances.readOnlyValues().getOrDefault(object.tree(), Outcome.ABSENT);
    }
    if (field.ignored()) {
      skip(field.name(), object);
      return Outcome.ABSENT;
    }
    return field.decoder().readUnder(field.name(), object, reading);
  }

  private boolean other(Source object, Set<String> others, Reading reading) {
    String key = object.unknownKey();
    if (!others.add(key)) {
      throw Cause.DUPLICATE.refusal(Message.clip(key)).under(key);
    }
    if (others.size() > reading.facilities.limits().keys()) {
      throw Cause.TOO_MANY_KEYS.refusal(reading.facilities.limits().keys());
    }
    skip(key, object);
    if (ignoredNames.contains(key) || reading.circumstances.ignoresUnknownAttributes()) {
      return true;
    }
    reading.unknown(In.PAYLOAD, key, offeredNames);
    return false;
  }

  private static void skip(String key, Source object) {
    try {
      object.skip();
    } catch (Refusal refusal) {
      throw refusal.under(key);
    }
  }
}
