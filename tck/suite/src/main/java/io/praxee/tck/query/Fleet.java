package io.praxee.tck.query;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The same boats in a list and in the database. */
@ApplicationScoped
public class Fleet {
  private final List<Boat> boats = new CopyOnWriteArrayList<>();

  @SuppressWarnings("NullAway.Init")
  @PersistenceContext
  EntityManager entityManager;

  List<Boat> boats() {
    return boats;
  }

  @Transactional
  public void launch() {
    if (!boats.isEmpty()) {
      return;
    }
    Boat.Maker fjord = maker(1, "Fjord", "NO");
    Boat.Maker tejo = maker(2, "Tejo", "PT");
    add(1, "Gull", 10, true, "2001-05-01", "red", fjord, "sail", "fast");
    add(2, "Sea Gull", 12, false, "2005-06-01", null, fjord, "sail");
    add(3, "Gulliver", 12, true, "2010-07-01", "", tejo);
    add(4, "Tern", 12, true, "2015-08-01", null, tejo, "motor", "fast");
    add(5, "Salt,Pepper", 20, false, "2018-09-01", "50% off", null);
    add(6, "R&D", 25, true, "2020-10-01", "a+b", fjord, "motor");
    add(7, "Star*", 30, false, "2022-11-01", "500 off", tejo);
  }

  @Transactional
  public void addVisitor(long id, @Nullable String note) {
    add(id, "Visitor", 12, true, "2024-01-01", note, null);
  }

  @Transactional
  public void remove(long id) {
    boats.removeIf(boat -> boat.id() == id);
    entityManager.remove(entityManager.find(Yard.StoredBoat.class, id));
  }

  private Boat.Maker maker(long id, String name, String code) {
    Yard.StoredMaker stored = new Yard.StoredMaker();
    stored.id = id;
    stored.company = name;
    stored.country = new Yard.StoredCountry();
    stored.country.id = id;
    stored.country.code = code;
    entityManager.persist(stored.country);
    entityManager.persist(stored);
    return new Boat.Maker(id, name, new Boat.Country(id, code), new ArrayList<>());
  }

  private void add(
      long id,
      String name,
      int length,
      boolean active,
      String built,
      @Nullable String note,
      Boat.@Nullable Maker maker,
      String... tags) {
    Boat boat =
        new Boat(
            id,
            name,
            length,
            active,
            LocalDate.parse(built),
            note,
            name + " (" + length + " m)",
            maker,
            List.of(Boat.Hull.values()).get(Math.floorMod(id, 3)),
            List.of(tags),
            tags.length,
            (int) id * 1000);
    Yard.StoredBoat stored = new Yard.StoredBoat();
    stored.id = id;
    stored.name = name;
    stored.length = length;
    stored.active = active;
    stored.built = boat.built();
    stored.note = note;
    stored.hull = boat.hull();
    stored.tags = new ArrayList<>(boat.tags());
    stored.price = boat.price();
    if (maker != null) {
      maker.boats().add(boat);
      stored.maker = entityManager.find(Yard.StoredMaker.class, maker.id());
    }
    entityManager.persist(stored);
    boats.add(boat);
  }
}
