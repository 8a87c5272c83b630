package io.praxee.jpa.query;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Entities with every kind of attribute that a mapping reads. */
@SuppressWarnings("NullAway.Init")
public final class Shop {
  private Shop() {}

  @MappedSuperclass
  public static class Numbered {
    @Id long id;
  }

  @Entity(name = "Item")
  public static class StoredItem extends Numbered {
    String name;
    @Nullable String note;
    short stock;
    @Nullable Double weight;

    @Column(precision = 10, scale = 2)
    @Nullable BigDecimal price;

    @Nullable Boolean fragile;

    @Enumerated(EnumType.STRING)
    Item.@Nullable Grade grade;

    Item.Grade packing;
    @Nullable LocalDate made;
    LocalDateTime checked;

    @Convert(converter = Millis.class)
    @Nullable Instant sold;

    UUID code;
    @Embedded @Nullable StoredBox box;
    @ManyToOne @Nullable StoredOwner owner;
    @ManyToOne @Nullable StoredItem model;
    @ElementCollection @OrderColumn List<String> tags;
    @ElementCollection Set<StoredBox> crates;

    @ManyToMany
    @JoinTable(name = "labelled")
    List<StoredLabel> labels;

    @OneToMany(mappedBy = "item", cascade = CascadeType.PERSIST)
    @OrderBy("amount DESC")
    List<StoredPart> parts = new ArrayList<>();
  }

  @Entity(name = "Owner")
  public static class StoredOwner extends Numbered {
    String fullName;
    @Nullable String city;

    @OneToMany(mappedBy = "owner")
    List<StoredItem> items;
  }

  @Entity(name = "Part")
  public static class StoredPart extends Numbered {
    @ManyToOne StoredItem item;
    int amount;
    @Nullable String colour;
  }

  @Entity(name = "Label")
  public static class StoredLabel {
    @Id String word;
  }

  @Embeddable
  public static class StoredBox {
    Integer width;
    @Nullable Integer height;
  }

  @Entity(name = "Bay")
  public static class StoredBay {
    @EmbeddedId Position place;
    int goods;
  }

  @Entity(name = "Seat")
  @IdClass(Position.class)
  public static class StoredSeat {
    @Id int aisle;
    @Id int slot;
    int goods;
  }

  @Embeddable
  public static class Position implements Serializable {
    private static final long serialVersionUID = 1L;

    int aisle;
    int slot;

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Position that && aisle == that.aisle && slot == that.slot;
    }

    @Override
    public int hashCode() {
      return Objects.hash(aisle, slot);
    }
  }

  @Converter
  public static class Millis implements AttributeConverter<Instant, Long> {
    @Override
    public @Nullable Long convertToDatabaseColumn(@Nullable Instant moment) {
      return moment == null ? null : moment.toEpochMilli();
    }

    @Override
    public @Nullable Instant convertToEntityAttribute(@Nullable Long millis) {
      return millis == null ? null : Instant.ofEpochMilli(millis);
    }
  }
}
