package io.praxee.jpa.internal.query;

import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A FROM clause that gains a join for each association that is walked. */
final class From {
  private final Place root;
  private final String entityName;
  private final Map<String, String> aliases = new HashMap<>();
  private final StringBuilder joins = new StringBuilder();

  From(EntityType<?> entity, String alias) {
    this.root = new Place(entity, alias, "", entity);
    this.entityName = entity.getName();
  }

  Place root() {
    return root;
  }

  /** A missing association keeps its row, with nulls. An empty collection gives no row. */
  Place walk(Place start, List<Attribute<?, ?>> steps) {
    Place place = start;
    for (Attribute<?, ?> step : steps) {
      Type<?> type = Trail.typeOf(step);
      String below = place.below() + "." + step.getName();
      place =
          step.isCollection() || type instanceof EntityType<?>
              ? new Place(
                  type instanceof EntityType<?> entity ? entity : null,
                  join(place.alias() + below, step.isCollection()),
                  "",
                  type)
              : new Place(place.entity(), place.alias(), below, type);
    }
    return place;
  }

  private String join(String path, boolean inner) {
    String alias = aliases.get(path);
    if (alias == null) {
      alias = root.alias() + "_" + aliases.size();
      aliases.put(path, alias);
      joins.append(inner ? " join " : " left join ").append(path).append(' ').append(alias);
    }
    return alias;
  }

  @Override
  public String toString() {
    return " from " + entityName + " " + root.alias() + joins;
  }
}
