package io.praxee.jpa.internal.store;

import java.sql.Connection;
import java.sql.SQLException;

/** What differs between the databases. */
enum Dialect {
  POSTGRESQL(" ON CONFLICT DO NOTHING", "%2$s RETURNING %1$s"),
  H2("", "SELECT %s FROM FINAL TABLE (%s)");

  private final String unlessPresent;
  private final String returning;

  Dialect(String unlessPresent, String returning) {
    this.unlessPresent = unlessPresent;
    this.returning = returning;
  }

  static Dialect of(Connection connection) throws SQLException {
    String product = connection.getMetaData().getDatabaseProductName();
    return switch (product) {
      case "PostgreSQL" -> POSTGRESQL;
      case "H2" -> H2;
      default ->
          throw new UnusableDatabaseException(
              "the database is " + product + ". Give it a data source on PostgreSQL or H2.");
    };
  }

  /** Returns an insert that adds no row, or else fails, where the key is taken. */
  String unlessPresent(String insert) {
    return insert + unlessPresent;
  }

  /** Returns a query for columns of the rows that an update leaves. */
  String returning(String columns, String update) {
    return returning.formatted(columns, update);
  }
}
