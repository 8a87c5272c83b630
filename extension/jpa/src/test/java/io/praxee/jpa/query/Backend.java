package io.praxee.jpa.query;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A provider on a database that holds the {@link Stock}. It opens when it is first used. */
enum Backend {
  HIBERNATE_H2,
  ECLIPSELINK_H2,
  HIBERNATE_POSTGRES,
  ECLIPSELINK_POSTGRES;

  private static final String POSTGRES = System.getenv().getOrDefault("TCK_POSTGRES", "");
  private static final Map<Backend, Unit> OPEN = new ConcurrentHashMap<>();

  private record Unit(EntityManagerFactory factory, Recording recording) {}

  static List<Backend> available() {
    return Stream.of(values()).filter(each -> each.isH2() || !POSTGRES.isEmpty()).toList();
  }

  <T> T read(Function<EntityManager, T> work) {
    try (EntityManager entityManager = unit().factory().createEntityManager()) {
      return work.apply(entityManager);
    }
  }

  /** Returns the SQL that the work sends, in lower case. */
  List<String> statementsOf(Runnable work) {
    return unit().recording().during(work);
  }

  private boolean isH2() {
    return name().endsWith("H2");
  }

  private Unit unit() {
    return OPEN.computeIfAbsent(this, Backend::open);
  }

  private Unit open() {
    Recording recording = new Recording(connect());
    EntityManagerFactory factory =
        Persistence.createEntityManagerFactory(
            "shop",
            Map.of(
                "jakarta.persistence.provider",
                name().startsWith("HIBERNATE")
                    ? "org.hibernate.jpa.HibernatePersistenceProvider"
                    : "org.eclipse.persistence.jpa.PersistenceProvider",
                "jakarta.persistence.nonJtaDataSource",
                recording.dataSource(),
                "eclipselink.session-name",
                name()));
    try (EntityManager entityManager = factory.createEntityManager()) {
      entityManager.getTransaction().begin();
      Stock.storeIn(entityManager);
      entityManager.getTransaction().commit();
    }
    return new Unit(factory, recording);
  }

  private Connection connect() {
    try {
      Connection connection = DriverManager.getConnection(isH2() ? "jdbc:h2:mem:" : POSTGRES);
      try (Statement statement = connection.createStatement()) {
        String schema = "query_" + name();
        statement.execute("drop schema if exists " + schema + " cascade");
        statement.execute("create schema " + schema);
        statement.execute((isH2() ? "set schema " : "set search_path to ") + schema);
      }
      return connection;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
