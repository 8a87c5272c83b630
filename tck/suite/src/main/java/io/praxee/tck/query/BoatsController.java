package io.praxee.tck.query;

import io.praxee.Before;
import io.praxee.Exchange;
import io.praxee.Page;
import io.praxee.Privileged;
import io.praxee.Query;
import io.praxee.jpa.Mapping;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@SuppressWarnings("NullAway.Init")
public class BoatsController implements Boats {
  private static final Mapping<Boat> BOATS =
      Mapping.of(Boat.class, Yard.StoredBoat.class)
          .computed(
              "label",
              row -> row.get("name", String.class) + " (" + row.get("length", int.class) + " m)",
              "name",
              "length")
          .expression("tagCount", Integer.class, "size(this.tags)")
          .with(Mapping.of(Boat.Maker.class, Yard.StoredMaker.class).path("name", "company"));

  @Inject Fleet fleet;
  @PersistenceContext EntityManager entityManager;

  @Before
  void prepare(Exchange exchange) {
    fleet.launch();
    exchange
        .request()
        .header("X-Privilege")
        .ifPresent(name -> exchange.put(Privileged.GRANTED, Set.of(name)));
  }

  @Override
  public Page<Boat> index(String store, Query<Boat> query) {
    return store.equals("sql") ? BOATS.in(entityManager).page(query) : query.applyTo(fleet.boats());
  }

  @Override
  @Transactional
  public Page<Boat> all(String store, Query<Boat> query) {
    return index(store, query);
  }

  @Override
  public Page<Boat> madeBy(String store, long makerId, Query<Boat> query) {
    return store.equals("sql")
        ? BOATS.in(entityManager).where("this.maker.id = ?1", makerId).page(query)
        : query.applyTo(
            fleet.boats().stream()
                .filter(boat -> boat.maker() != null && boat.maker().id() == makerId)
                .toList());
  }

  @Override
  public Optional<Boat> show(String store, long id, Query<Boat> query) {
    return store.equals("sql")
        ? BOATS.in(entityManager).where("this.id = ?1", id).one(query)
        : fleet.boats().stream().filter(boat -> boat.id() == id).findFirst();
  }

  @Override
  public void add(String store, long id, @Nullable String note) {
    fleet.addVisitor(id, note);
  }

  @Override
  public void remove(String store, long id) {
    fleet.remove(id);
  }
}
