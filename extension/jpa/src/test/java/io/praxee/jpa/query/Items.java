package io.praxee.jpa.query;

import io.praxee.Endpoint;
import io.praxee.Filterable;
import io.praxee.Header;
import io.praxee.Page;
import io.praxee.Query;
import io.praxee.Route;
import io.praxee.Sortable;
import io.praxee.jpa.Mapping;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The header names a {@link Backend}, or is {@code list}. */
@Endpoint
public interface Items {
  Mapping<Item> MAPPING =
      Mapping.of(Item.class, Shop.StoredItem.class)
          .path("city", "owner.city")
          .path("ownerId", "owner.id")
          .path("siblings", "owner.items.id")
          .path("labels", "labels.word")
          .expression("tagCount", Integer.class, "size(this.tags)")
          .expression(
              "largestPart",
              Integer.class,
              "(select max(p.amount) from Part p where p.item = this)")
          .expression("soldOut", Boolean.class, "case when this.stock > 0 then false else true end")
          .computed(
              "summary",
              row ->
                  row.get("name", String.class)
                      + row.find("owner.city", String.class).orElse("?")
                      + row.list("parts.amount", int.class),
              "name",
              "owner.city",
              "parts.amount")
          .with(Mapping.of(Item.Owner.class, Shop.StoredOwner.class).path("name", "fullName"));

  /** It has no key, and its entities have identifiers of two columns. */
  record Spot(int aisle, int slot, int goods) {}

  @Route("GET /")
  @Filterable(
      value = {"name", "note", "city", "tags", "labels", "owner.name", "parts.colour"},
      fuzzy = true)
  @Filterable({
    "id",
    "ownerId",
    "siblings",
    "in_stock",
    "weight",
    "price",
    "fragile",
    "grade",
    "packing",
    "made",
    "checked",
    "sold",
    "code",
    "box",
    "box.height",
    "owner",
    "model",
    "model.grade",
    "model.box",
    "model.owner.name",
    "model.tags",
    "model.tagCount",
    "crates",
    "crates.height",
    "parts",
    "parts.amount",
    "tagCount",
    "largestPart",
    "soldOut",
    "owner.items.price",
    "owner.items.tags"
  })
  @Sortable({
    "name",
    "note",
    "city",
    "ownerId",
    "owner.name",
    "in_stock",
    "weight",
    "price",
    "fragile",
    "grade",
    "packing",
    "made",
    "checked",
    "sold",
    "code",
    "box.height",
    "model.grade",
    "model.owner.name",
    "model.tagCount",
    "tagCount",
    "largestPart",
    "soldOut"
  })
  Page<Item> index(@Header("Store") String store, Query<Item> query);

  @Route("GET /bays")
  @Sortable("goods")
  Page<Spot> bays(@Header("Store") String store, Query<Spot> query);

  @Route("GET /seats")
  @Sortable("goods")
  Page<Spot> seats(@Header("Store") String store, Query<Spot> query);

  /** Runs what the test has set up. */
  @Route("GET /trial")
  @Filterable({"summary", "name"})
  List<Item> trial(Query<Item> query);

  @ApplicationScoped
  class Controller implements Items {
    private static final Mapping<Spot> BAYS =
        Mapping.of(Spot.class, Shop.StoredBay.class)
            .path("aisle", "place.aisle")
            .path("slot", "place.slot");
    private static final Mapping<Spot> SEATS = Mapping.of(Spot.class, Shop.StoredSeat.class);

    @Override
    public Page<Item> index(String store, Query<Item> query) {
      return page(store, query, MAPPING, Stock.ITEMS);
    }

    @Override
    public Page<Spot> bays(String store, Query<Spot> query) {
      return page(store, query, BAYS, Stock.SPOTS);
    }

    @Override
    public Page<Spot> seats(String store, Query<Spot> query) {
      return page(store, query, SEATS, Stock.SPOTS);
    }

    @Override
    public List<Item> trial(Query<Item> query) {
      return Application.TRIAL.get().apply(query);
    }

    private static <T> Page<T> page(String store, Query<T> query, Mapping<T> mapping, List<T> all) {
      return store.equals("list")
          ? query.applyTo(all)
          : Backend.valueOf(store).read(entityManager -> mapping.in(entityManager).page(query));
    }
  }
}
