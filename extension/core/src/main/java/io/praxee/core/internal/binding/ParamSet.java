package io.praxee.core.internal.binding;

import io.praxee.In;
import io.praxee.core.internal.binding.read.Assembler;
import io.praxee.core.internal.binding.read.Outcome;
import io.praxee.core.internal.binding.read.Reading;
import io.praxee.core.internal.binding.read.Siblings;
import io.praxee.core.internal.binding.scalar.ScalarType;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.StructShape;
import io.praxee.core.internal.binding.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All parameters of an action, and where their values go. */
record ParamSet(
    List<DeclaredParam> params, Siblings siblings, List<Direct> direct, List<Spread> spreads) {
  /** Returns what was read for each parameter. Errors go to the reading's report. */
  @Nullable Object[] read(RawInput raw, Node.Fields query, Reading reading) {
    @Nullable Object[] values = new Object[params.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = params.get(i).read(raw, query, reading);
    }
    siblings.verify(values, reading);
    return values;
  }

  /** Returns the position of a parameter, or -1. One that is no header comes first. */
  int indexOf(String name) {
    int found = -1;
    for (int i = 0; i < params.size(); i++) {
      if (params.get(i).isNamed(name) && (found < 0 || params.get(found).in() == In.HEADER)) {
        found = i;
      }
    }
    return found;
  }

  List<String> queryKeys() {
    return params.stream()
        .filter(param -> param.in() != In.HEADER)
        .map(DeclaredParam::name)
        .toList();
  }

  /** A parameter of the method, at its position there, and its index in the set. */
  record Direct(int position, int index) {}

  /** A record of parameters. Its position is -1 if the method does not take it. */
  record Spread(int position, StructShape shape, List<Integer> indexes, Assembler assembler) {
    Object assemble(List<DeclaredParam> params, @Nullable Object[] all, Reading reading) {
      @Nullable Object[] values = new Object[indexes.size()];
      for (int i = 0; i < values.length; i++) {
        int index = indexes.get(i);
        values[i] = adapted(all[index], params.get(index), shape.members().get(i).schema());
      }
      return assembler.assemble(values, reading);
    }

    /** Where the action declares the parameter again, the record gets the action's value. */
    private static @Nullable Object adapted(@Nullable Object read, DeclaredParam from, Slot to) {
      if (from.schema().type().equals(to.type())) {
        return read;
      }
      Object value =
          read == null || read == Outcome.ABSENT ? from.field().decoder().fallback() : read;
      if (value instanceof Outcome || from.schema().type().isSameAs(to.type())) {
        return value;
      }
      return from.schema().shape() instanceof ScalarType source
              && to.shape() instanceof ScalarType target
          ? target.read(source.text(value))
          : null;
    }
  }
}
