package io.praxee.jpa.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Set;

/** Creates the tables, and refuses those of another version. */
final class StoreSchema {
  private static final int VERSION = 1;
  private static final String SCRIPT = "schema-1.sql";
  private static final int ATTEMPTS = 4;
  private static final Set<String> NO_SUCH_TABLE = Set.of("42P01", "42S02", "42S03", "42S04");

  private StoreSchema() {}

  static void prepare(Connection connection, boolean create) throws SQLException {
    int found = version(connection);
    if (found == 0 && create) {
      create(connection);
      found = version(connection);
    }
    if (found != VERSION) {
      throw new UnusableDatabaseException(
          found == 0
              ? "its tables are missing. Run io/praxee/jpa/internal/store/"
                  + SCRIPT
                  + " from praxee-jpa, or set create-schema to true."
              : "its tables have version "
                  + found
                  + ", but this release knows version "
                  + VERSION
                  + ". Deploy the release that made them, or drop praxee_store and praxee_store_schema.");
    }
  }

  private static int version(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SELECT MAX(version) FROM praxee_store_schema")) {
      return row.next() ? row.getInt(1) : 0;
    } catch (SQLException e) {
      if (NO_SUCH_TABLE.contains(String.valueOf(e.getSQLState()))) {
        return 0;
      }
      throw e;
    }
  }

  /** Nodes that start together can collide even on IF NOT EXISTS. The loser finds it done. */
  private static void create(Connection connection) throws SQLException {
    for (int attempt = 1; ; attempt++) {
      try (Statement statement = connection.createStatement()) {
        for (String sql : script().strip().split(";\\s*", 0)) {
          statement.execute(sql);
        }
        return;
      } catch (SQLException e) {
        if (attempt == ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private static String script() {
    try (InputStream in = Objects.requireNonNull(StoreSchema.class.getResourceAsStream(SCRIPT))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
