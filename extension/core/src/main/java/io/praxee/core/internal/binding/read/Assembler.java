package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.schema.StructShape;
import java.lang.annotation.Annotation;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a record or a bean from what was read for its fields. */
public final class Assembler {
  private final StructShape shape;
  private final Siblings siblings;
  private final Set<Annotation> onWhole;
  private final Map<String, Field> byJavaName = new HashMap<>();
  private final In in;

  public Assembler(StructShape shape, Siblings siblings, In in) {
    List<Field> fields = siblings.fields();
    this.shape = shape;
    this.siblings = siblings;
    this.onWhole = CustomConstraints.onWhole(shape);
    this.in = in;
    for (int i = 0; i < fields.size(); i++) {
      byJavaName.put(shape.members().get(i).javaName(), fields.get(i));
    }
  }

  public Siblings siblings() {
    return siblings;
  }

  /** Returns the instance, or {@link Outcome#FAILED}. The values must have been verified. */
  public Object assemble(@Nullable Object[] values, Reading reading) {
    siblings.toJava(values);
    Object instance;
    try {
      instance = shape.layout().create(values);
    } catch (IllegalArgumentException | DateTimeException | ArithmeticException refused) {
      reading.report.add(new Place(in, ""), reasonOf(refused));
      return Outcome.FAILED;
    }
    return onWhole.isEmpty()
            || CustomConstraints.checkWhole(instance, onWhole, byJavaName, in, reading)
        ? instance
        : Outcome.FAILED;
  }

  /** Only the class's own words reach the client. A library's may name Java types. */
  private Message reasonOf(RuntimeException refused) {
    StackTraceElement[] trace = refused.getStackTrace();
    boolean own = trace.length > 0 && trace[0].getClassName().equals(shape.type().getName());
    return own && refused.getMessage() != null
        ? new Message.Literal("invalid", Message.clip(refused.getMessage()))
        : Cause.INVALID.with();
  }
}
