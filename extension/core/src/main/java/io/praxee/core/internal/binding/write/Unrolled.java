package io.praxee.core.internal.binding.write;

import io.praxee.core.internal.binding.tree.Sink;
import io.praxee.core.internal.binding.write.StructEncoder.Entry;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;

/**
 * The loop over a type's members, as one method handle. The JIT compiles a hot handle with all that
 * is bound to it as constants, so each type gets code of its own, with its getters inlined.
 */
final class Unrolled {
  private static final MethodType WRITE =
      MethodType.methodType(void.class, Object.class, Sink.class, View.class, int.class);
  private static final MethodHandle WRITE_ENTRY = findWriteEntry();

  private final MethodHandle members;

  Unrolled(List<Entry> entries) {
    MethodHandle earlier = MethodHandles.empty(WRITE);
    for (Entry entry : entries) {
      earlier = MethodHandles.foldArguments(WRITE_ENTRY.bindTo(entry), earlier);
    }
    members = earlier;
  }

  private static MethodHandle findWriteEntry() {
    try {
      return MethodHandles.lookup().findVirtual(Entry.class, "write", WRITE);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Entry.write is missing.", e);
    }
  }

  void write(Object owner, Sink sink, View view, int depth) throws IOException {
    try {
      members.invokeExact(owner, sink, view, depth);
    } catch (IOException | RuntimeException | Error failure) {
      throw failure;
    } catch (Throwable undeclared) {
      throw new UndeclaredThrowableException(undeclared);
    }
  }
}
