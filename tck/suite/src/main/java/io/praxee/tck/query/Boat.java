package io.praxee.tck.query;

import io.praxee.Fieldset;
import io.praxee.Privileged;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Fieldset("id,name,length")
@Fieldset(name = "card", value = "label,maker{name}")
public record Boat(
    long id,
    String name,
    int length,
    boolean active,
    LocalDate built,
    @Nullable String note,
    String label,
    @Nullable Maker maker,
    Hull hull,
    List<String> tags,
    int tagCount,
    @Privileged("broker") int price) {
  /** Declared in an order that is not that of the names. */
  public enum Hull {
    WOOD,
    STEEL,
    GLASS
  }

  @Fieldset("id,name")
  public record Maker(long id, String name, Country country, List<Boat> boats) {}

  public record Country(long id, String code) {}
}
