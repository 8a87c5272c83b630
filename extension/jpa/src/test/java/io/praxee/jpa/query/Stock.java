package io.praxee.jpa.query;

import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Seeded items with many ties and nulls, as a list and as rows. */
final class Stock {
  static final List<String> TEXTS =
      List.of(
          "", "a", "A", "ab", "aB c", "a%", "a_", "a!", "a\\", "b,c", "*b*", "it's", "(x|y&z)",
          "1+1", " a", "a ", "né", "漢🙂", "?1", ":p0");
  static final List<Double> WEIGHTS = List.of(-1.5, 0.0, 0.1, 0.1 + 0.2, 0.3, 1e20);
  static final List<BigDecimal> PRICES =
      Stream.of("-3.00", "0.00", "0.10", "9.99", "10.00").map(BigDecimal::new).toList();
  static final List<LocalDate> DAYS =
      Stream.of("1969-12-31", "2024-02-29", "2024-03-31").map(LocalDate::parse).toList();
  static final List<LocalDateTime> TIMES =
      Stream.of("1969-12-31T23:59:59.5", "2024-02-29T12:00:01", "2024-02-29T12:00:01.000001")
          .map(LocalDateTime::parse)
          .toList();
  static final List<Instant> MOMENTS =
      Stream.of(-1L, 0L, 1L, 1_700_000_000_123L).map(Instant::ofEpochMilli).toList();
  static final List<UUID> CODES =
      List.of(new UUID(1, -1), new UUID(1, 1), new UUID(-1, 1), new UUID(Long.MAX_VALUE, 0));

  static final List<Item> ITEMS = new Stock().items(60);
  static final List<Items.Spot> SPOTS =
      IntStream.range(0, 12).mapToObj(i -> new Items.Spot(i / 4, i % 4, i % 3)).toList();

  private final Random random = new Random(5);
  private final List<Item> items = new ArrayList<>();
  private final List<Item.Owner> owners = new ArrayList<>();

  private final Map<Long, List<Long>> idsByOwner = new HashMap<>();

  private Stock() {}

  private List<Item> items(int count) {
    for (int id = 0; id < 12; id++) {
      owners.add(new Item.Owner(id, one(TEXTS), maybe(TEXTS), new ArrayList<>()));
    }
    for (int id = 1; id <= count; id++) {
      items.add(item(id));
    }
    return items;
  }

  private Item item(long id) {
    List<Item.Box> boxes =
        List.of(new Item.Box(0, 1), new Item.Box(1, 2), new Item.Box(2, 2), new Item.Box(3, null));
    List<Item.Grade> grades = List.of(Item.Grade.values());
    String name = one(TEXTS);
    Item.Owner owner = maybe(owners);
    String city = owner == null ? null : owner.city();
    List<String> tags = Stream.generate(() -> one(TEXTS)).limit(random.nextInt(4)).toList();
    List<Item.Part> parts =
        IntStream.range(0, random.nextInt(4))
            .mapToObj(i -> new Item.Part(id * 10 + i, random.nextInt(4), maybe(TEXTS)))
            .sorted(Comparator.comparing(Item.Part::amount).reversed())
            .toList();
    int stock = random.nextInt(5) - 1;
    Item item =
        new Item(
            id,
            name,
            Optional.ofNullable(maybe(TEXTS)),
            stock,
            maybe(WEIGHTS),
            maybe(PRICES),
            maybe(List.of(false, true)),
            maybe(grades),
            one(grades),
            maybe(DAYS),
            one(TIMES),
            maybe(MOMENTS),
            one(CODES),
            maybe(boxes),
            owner,
            city,
            owner == null ? null : owner.id(),
            owner == null
                ? List.of()
                : idsByOwner.computeIfAbsent(owner.id(), key -> new ArrayList<>()),
            items.isEmpty() ? null : maybe(items),
            tags,
            boxes.subList(0, 3).stream().filter(box -> random.nextInt(3) == 0).toList(),
            TEXTS.stream().skip(1).filter(word -> random.nextInt(12) == 0).sorted().toList(),
            parts,
            tags.size(),
            parts.isEmpty() ? null : parts.get(0).amount(),
            stock <= 0,
            name + (city == null ? "?" : city) + parts.stream().map(Item.Part::amount).toList());
    if (owner != null) {
      owner.items().add(item);
      item.siblings().add(id);
    }
    return item;
  }

  private <T> T one(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> @Nullable T maybe(List<T> choices) {
    return random.nextInt(4) == 0 ? null : one(choices);
  }

  static void storeIn(EntityManager database) {
    for (String word : TEXTS.subList(1, TEXTS.size())) {
      Shop.StoredLabel label = new Shop.StoredLabel();
      label.word = word;
      database.persist(label);
    }
    ITEMS.forEach(item -> database.persist(stored(item, database)));
    List<Items.Spot> spots = new ArrayList<>(SPOTS);
    Collections.shuffle(spots, new Random(1));
    for (Items.Spot spot : spots) {
      Shop.StoredBay bay = new Shop.StoredBay();
      Shop.StoredSeat seat = new Shop.StoredSeat();
      bay.place = new Shop.Position();
      bay.place.aisle = seat.aisle = spot.aisle();
      bay.place.slot = seat.slot = spot.slot();
      bay.goods = seat.goods = spot.goods();
      database.persist(bay);
      database.persist(seat);
    }
  }

  private static Shop.StoredItem stored(Item item, EntityManager database) {
    Shop.StoredItem row = new Shop.StoredItem();
    row.id = item.id();
    row.name = item.name();
    row.note = item.note().orElse(null);
    row.stock = (short) item.stock();
    row.weight = item.weight();
    row.price = item.price();
    row.fragile = item.fragile();
    row.grade = item.grade();
    row.packing = item.packing();
    row.made = item.made();
    row.checked = item.checked();
    row.sold = item.sold();
    row.code = item.code();
    row.box = item.box() == null ? null : stored(item.box());
    row.owner = item.owner() == null ? null : stored(item.owner(), database);
    row.model =
        item.model() == null ? null : database.find(Shop.StoredItem.class, item.model().id());
    row.tags = new ArrayList<>(item.tags());
    row.crates = item.crates().stream().map(Stock::stored).collect(Collectors.toSet());
    row.labels = new ArrayList<>();
    item.labels().forEach(word -> row.labels.add(database.find(Shop.StoredLabel.class, word)));
    for (Item.Part part : item.parts()) {
      Shop.StoredPart stored = new Shop.StoredPart();
      stored.id = part.id();
      stored.item = row;
      stored.amount = part.amount();
      stored.colour = part.colour();
      row.parts.add(stored);
    }
    return row;
  }

  private static Shop.StoredOwner stored(Item.Owner owner, EntityManager database) {
    Shop.StoredOwner row = database.find(Shop.StoredOwner.class, owner.id());
    if (row == null) {
      row = new Shop.StoredOwner();
      row.id = owner.id();
      row.fullName = owner.name();
      row.city = owner.city();
      database.persist(row);
    }
    return row;
  }

  private static Shop.StoredBox stored(Item.Box box) {
    Shop.StoredBox row = new Shop.StoredBox();
    row.width = box.width();
    row.height = box.height();
    return row;
  }
}
