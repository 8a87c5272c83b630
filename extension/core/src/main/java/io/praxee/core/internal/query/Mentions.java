package io.praxee.core.internal.query;

import io.praxee.core.internal.binding.write.Privileges;
import io.praxee.query.AttributePath;
import io.praxee.schema.Attribute;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a client filters or orders by a privileged attribute, which would betray its values. The
 * check waits, because a controller may grant the privilege.
 */
final class Mentions {
  private record Mention(String parameter, int index, AttributePath path, String privilege) {}

  private final List<Mention> found = new ArrayList<>();

  void add(String parameter, int index, AttributePath path) {
    for (Attribute step : path.steps()) {
      String privilege = Privileges.neededFor(step);
      if (privilege != null) {
        found.add(new Mention(parameter, index, path, privilege));
      }
    }
  }

  void check(Privileges privileges) {
    for (Mention mention : found) {
      if (!privileges.allow(mention.privilege())) {
        throw new QueryError(
                "not_allowed",
                mention.index(),
                mention.path() + " needs the privilege \"" + mention.privilege() + "\".")
            .refusalOf(mention.parameter());
      }
    }
  }
}
