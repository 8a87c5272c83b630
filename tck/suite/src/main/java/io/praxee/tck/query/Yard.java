package io.praxee.tck.query;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entities behind {@link Boat}. */
@SuppressWarnings("NullAway.Init")
public final class Yard {
  private Yard() {}

  @Entity(name = "QueryBoat")
  public static class StoredBoat {
    @Id long id;
    String name;
    int length;
    boolean active;
    LocalDate built;
    @Nullable String note;
    @ManyToOne @Nullable StoredMaker maker;

    @Enumerated(EnumType.STRING)
    Boat.Hull hull;

    @ElementCollection @OrderColumn List<String> tags;
    int price;
  }

  @Entity(name = "QueryMaker")
  public static class StoredMaker {
    @Id long id;
    String company;
    @ManyToOne StoredCountry country;

    @OneToMany(mappedBy = "maker")
    List<StoredBoat> boats;
  }

  @Entity(name = "QueryCountry")
  public static class StoredCountry {
    @Id long id;
    String code;
  }
}
