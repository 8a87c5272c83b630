package io.praxee.core.internal.binding.read;

import io.praxee.Requires;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.schema.Flaws;
import io.praxee.core.internal.binding.schema.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes of an object, or some parameters, and what is asked of them together. */
public final class Siblings {
  private final Field[] fields;
  private final Rule[] rules;

  public Siblings(List<Field> fields, List<Requires> counts, String place, Flaws flaws) {
    this.fields = fields.toArray(Field[]::new);
    this.rules = new Rules(fields, place, flaws).compile(counts).toArray(Rule[]::new);
  }

  /** Makes siblings whose rules are checked elsewhere. */
  public Siblings(List<Field> fields) {
    this.fields = fields.toArray(Field[]::new);
    this.rules = new Rule[0];
  }

  public List<Field> fields() {
    return List.of(fields);
  }

  /**
   * Reports what is missing, and tells whether all is well.
   *
   * @param values what was read for each field, or null for one that was not sent
   */
  public boolean verify(@Nullable Object[] values, Reading reading) {
    boolean valid = true;
    for (int i = 0; i < fields.length; i++) {
      Field field = fields[i];
      Object value = values[i];
      if (value == null || value == Outcome.ABSENT) {
        if (field.decoder().slot().required() && !field.ignored()) {
          reading.report.add(field.in(), field.name(), Cause.REQUIRED.with());
          valid = false;
        }
      } else if (value instanceof Outcome) {
        valid &= value != Outcome.FAILED;
      } else if (!field.custom().isEmpty()) {
        valid &= CustomConstraints.checkField(field, value, reading);
      }
    }
    for (Rule rule : rules) {
      valid &= rule.holds(values, reading);
    }
    return valid;
  }

  /** Replaces what was read with what Java receives. */
  public void toJava(@Nullable Object[] values) {
    for (int i = 0; i < fields.length; i++) {
      Object value = values[i];
      boolean unset = fields[i].keepsInitialValue() && (value == null || value == Outcome.ABSENT);
      values[i] = unset ? Layout.UNSET : fields[i].decoder().toJava(value);
    }
  }

  /** A rule across siblings. */
  interface Rule {
    /** Reports a breach. */
    boolean holds(@Nullable Object[] values, Reading reading);
  }
}
