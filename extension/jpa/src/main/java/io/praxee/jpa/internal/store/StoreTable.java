package io.praxee.jpa.internal.store;

import io.praxee.plugin.Store;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;

/** The statements on one connection. Each commits by itself, and times are the database's. */
record StoreTable(Connection connection, Dialect dialect) {
  private static final String NOW = "CAST(EXTRACT(EPOCH FROM CURRENT_TIMESTAMP) * 1000 AS BIGINT)";
  private static final String ENDS = NOW + " + CAST(? AS BIGINT)";
  private static final String ENTRY = "content, expires - " + NOW;
  private static final String ROW = " WHERE space = ? AND digest = ?";
  private static final String LIVE = ROW + " AND expires > " + NOW;
  private static final String SET = "UPDATE praxee_store SET content = ?, expires = " + ENDS;
  private static final String DUPLICATE_KEY = "23505";
  private static final int SWEPT_AT_ONCE = 1000;

  /** A key as the table has it. */
  record Address(String space, String digest) {}

  Optional<Store.Entry> get(Address at) throws SQLException {
    return entry("SELECT " + ENTRY + " FROM praxee_store" + LIVE, at);
  }

  boolean put(Address at, String value, long millis) throws SQLException {
    return update(SET + ROW, escape(value), millis, at.space, at.digest) > 0
        || insert(at, value, millis)
        || put(at, value, millis);
  }

  boolean add(Address at, String value, long millis) throws SQLException {
    return insert(at, value, millis)
        || update(SET + ROW + " AND expires <= " + NOW, escape(value), millis, at.space, at.digest)
            > 0
        // The row that was in the way may have been swept between the two.
        || insert(at, value, millis);
  }

  boolean replace(Address at, String expected, String value, long millis) throws SQLException {
    return update(
            SET + LIVE + " AND content = ?",
            escape(value),
            millis,
            at.space,
            at.digest,
            escape(expected))
        > 0;
  }

  Store.Entry increment(Address at, long millis) throws SQLException {
    String sql =
        dialect.returning(
            ENTRY,
            "UPDATE praxee_store SET content = CAST(CAST(content AS BIGINT) + 1 AS VARCHAR)"
                + LIVE);
    while (true) {
      Optional<Store.Entry> counted = entry(sql, at);
      if (counted.isPresent()) {
        return counted.get();
      }
      if (add(at, "1", millis)) {
        return new Store.Entry("1", Duration.ofMillis(millis));
      }
    }
  }

  boolean remove(Address at) throws SQLException {
    return update("DELETE FROM praxee_store" + ROW, at.space, at.digest) > 0;
  }

  /** Deletes some expired rows, and tells whether there may be more. */
  boolean sweep() throws SQLException {
    // The outer test spares a row that was renewed after the inner one saw it.
    return update(
            "DELETE FROM praxee_store WHERE expires <= "
                + NOW
                + " AND (space, digest) IN (SELECT space, digest FROM praxee_store WHERE expires <= "
                + NOW
                + " FETCH FIRST "
                + SWEPT_AT_ONCE
                + " ROWS ONLY)")
        == SWEPT_AT_ONCE;
  }

  private boolean insert(Address at, String value, long millis) throws SQLException {
    try {
      return update(
              dialect.unlessPresent(
                  "INSERT INTO praxee_store (content, expires, space, digest) VALUES (?, "
                      + ENDS
                      + ", ?, ?)"),
              escape(value),
              millis,
              at.space,
              at.digest)
          > 0;
    } catch (SQLException e) {
      if (DUPLICATE_KEY.equals(e.getSQLState())) {
        return false;
      }
      throw e;
    }
  }

  private int update(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      return statement.executeUpdate();
    }
  }

  private Optional<Store.Entry> entry(String sql, Address at) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setString(1, at.space);
      statement.setString(2, at.digest);
      try (ResultSet row = statement.executeQuery()) {
        return row.next()
            ? Optional.of(
                new Store.Entry(unescape(row.getString(1)), Duration.ofMillis(row.getLong(2))))
            : Optional.empty();
      }
    }
  }

  /** PostgreSQL's text holds neither NUL nor half of a surrogate pair. */
  private static String escape(String value) {
    StringBuilder text = new StringBuilder(value.length());
    value
        .codePoints()
        .forEach(
            point -> {
              if (point == 0 || point == '\\' || Character.getType(point) == Character.SURROGATE) {
                text.append('\\').append(HexFormat.of().toHexDigits((char) point));
              } else {
                text.appendCodePoint(point);
              }
            });
    return text.toString();
  }

  private static String unescape(String text) {
    StringBuilder value = new StringBuilder(text.length());
    int at = 0;
    for (int slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', at)) {
      value
          .append(text, at, slash)
          .append((char) HexFormat.fromHexDigits(text, slash + 1, slash + 5));
      at = slash + 5;
    }
    return value.append(text, at, text.length()).toString();
  }
}
