package io.praxee.core.internal.query;

import io.praxee.core.internal.binding.write.Privileges;
import io.praxee.core.internal.binding.write.View;
import io.praxee.query.Fields;
import org.jspecify.annotations.Nullable;

/** Shows a query's selection of its representation, wherever in the reply that first occurs. */
final class SelectedView implements View {
  private final Class<?> representation;
  private final Privileges privileges;
  private final Part selected;
  private final long most;
  private long written;

  SelectedView(Class<?> representation, Fields fields, Privileges privileges, long most) {
    this.representation = representation;
    this.privileges = privileges;
    this.selected = new Part(fields);
    this.most = most;
  }

  @Override
  public @Nullable View within(Class<?> owner, String attribute, @Nullable String privilege) {
    if (representation.isAssignableFrom(owner)) {
      return selected.within(owner, attribute, privilege);
    }
    return privileges.allow(privilege) ? this : null;
  }

  private final class Part implements View {
    private final Fields fields;

    Part(Fields fields) {
      this.fields = fields;
    }

    @Override
    public @Nullable View within(Class<?> owner, String attribute, @Nullable String privilege) {
      Fields inner = fields.attributes().get(attribute);
      if (inner == null || !privileges.allow(privilege)) {
        return null;
      }
      // Lists that lead back to each other multiply at every level.
      if (++written > most) {
        throw new QueryError(
                "too_many",
                "The reply would have more than "
                    + most
                    + " attributes. Select fewer, or ask for fewer items.")
            .refusalOf("fields");
      }
      return inner.attributes().isEmpty() ? privileges : new Part(inner);
    }
  }
}
