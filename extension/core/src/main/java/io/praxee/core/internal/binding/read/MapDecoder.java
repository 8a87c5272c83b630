package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a map. */
record MapDecoder(SlotDecoder keys, SlotDecoder values, boolean sorted) implements Decoder {
  @Override
  public Object read(Source.Kind kind, Source source, Reading reading) {
    Source object = source.openObject();
    if (object == null) {
      source.skip();
      return reading.fail(Cause.EXPECTED_OBJECT.with());
    }
    Map<Object, @Nullable Object> map = sorted ? new TreeMap<>() : new LinkedHashMap<>();
    int most = reading.facilities.limits().keys();
    boolean failed = false;
    int count = 0;
    for (String text = object.nextKey(); text != null; text = object.nextKey()) {
      if (++count > most) {
        throw Cause.TOO_MANY_KEYS.refusal(most);
      }
      Object key =
          keys.readUnder(text, reading.source(new Node.Text(text), Dialect.TYPED), reading);
      Object value = values.readUnder(text, object, reading);
      if (key != Outcome.FAILED && map.containsKey(key)) {
        reading.report.add(In.PAYLOAD, text, Cause.DUPLICATE.with(Message.clip(text)));
        failed = true;
      }
      failed |= key == Outcome.FAILED || value == Outcome.FAILED;
      if (key != Outcome.FAILED && value != Outcome.ABSENT) {
        map.put(key, values.toJava(value));
      }
    }
    return failed ? Outcome.FAILED : map;
  }
}
