package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a sealed type. Its discriminator may come last, so the object is first read as a tree. */
record UnionDecoder(String discriminator, Map<String, Decoder> variants) implements Decoder {
  @Override
  public Object read(Source.Kind kind, Source source, Reading reading) {
    Source object = source.openObject();
    if (object == null) {
      source.skip();
      return reading.fail(Cause.EXPECTED_OBJECT.with());
    }
    Node.Fields members = members(object, new Budget(reading.facilities.limits()));
    Node named = members.fields().remove(discriminator);
    Decoder variant =
        named == null ? null : variant(Objects.requireNonNullElse(Plain.text(named), "").strip());
    if (variant == null) {
      String names = String.join(", ", variants.keySet());
      reading.report.add(
          In.PAYLOAD,
          discriminator,
          named == null ? Cause.REQUIRED_ONE_OF.with(names) : Cause.EXPECTED_ONE_OF.with(names));
      return Outcome.FAILED;
    }
    return variant.read(Source.Kind.OBJECT, reading.source(members, object.dialect()), reading);
  }

  private static Node.Fields members(Source object, Budget budget) {
    Node.Fields members = new Node.Fields();
    for (String key = object.nextKey(); key != null; key = object.nextKey()) {
      budget.checkKeys(members.fields().size() + 1);
      try {
        if (members.fields().put(key, object.tree()) != null) {
          throw Cause.DUPLICATE.refusal(Message.clip(key));
        }
      } catch (Refusal refusal) {
        throw refusal.under(key);
      }
    }
    return members;
  }

  private @Nullable Decoder variant(String name) {
    Decoder exact = variants.get(name);
    if (exact != null) {
      return exact;
    }
    List<String> similar = variants.keySet().stream().filter(name::equalsIgnoreCase).toList();
    return similar.size() == 1 ? variants.get(similar.get(0)) : null;
  }
}
