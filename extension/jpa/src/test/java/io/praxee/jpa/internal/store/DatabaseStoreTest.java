package io.praxee.jpa.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.plugin.Store;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

/** The store on H2, or on the PostgreSQL of {@code TCK_POSTGRES}. */
class DatabaseStoreTest {
  private static final @Nullable String POSTGRES = System.getenv("TCK_POSTGRES");
  private static final Duration HOUR = Duration.ofHours(1);

  private final String schema = "store_" + UUID.randomUUID().toString().replace("-", "");
  private final DataSource source = emptyDatabase(schema);
  private final List<Database> opened = new ArrayList<>();
  private final Store store = new DatabaseStore(open(true), "default");

  private static DataSource emptyDatabase(String schema) {
    if (POSTGRES == null) {
      JdbcDataSource h2 = new JdbcDataSource();
      h2.setURL("jdbc:h2:mem:" + schema + ";DB_CLOSE_DELAY=-1");
      return h2;
    }
    PGSimpleDataSource postgres = new PGSimpleDataSource();
    postgres.setURL(POSTGRES);
    postgres.setCurrentSchema(schema);
    return postgres;
  }

  @BeforeEach
  void createSchema() throws SQLException {
    execute("CREATE SCHEMA " + schema);
  }

  @AfterEach
  void dropSchema() throws SQLException {
    opened.forEach(Database::close);
    execute(POSTGRES == null ? "SHUTDOWN" : "DROP SCHEMA " + schema + " CASCADE");
  }

  private Database open(boolean createSchema) {
    Database database =
        new Database(
            () -> source,
            new DatabaseSettings(
                Optional.empty(), "default", createSchema, Duration.ofMinutes(1), 8));
    opened.add(database);
    return database;
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private void pass(Duration time) throws SQLException {
    execute("UPDATE praxee_store SET expires = expires - " + time.toMillis());
  }

  private Optional<String> value(String key) {
    return store.get("s", key).map(Store.Entry::value);
  }

  private static <T> List<T> together(int count, IntFunction<T> work) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                CompletableFuture.supplyAsync(
                    () -> work.apply(i), task -> new Thread(task).start()))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  @Test
  void anEntryIsReplacedOnlyAsExpectedAndEnds() throws SQLException {
    assertThat(store.replace("s", "k", "a", "b", HOUR)).isFalse();
    assertThat(store.replace("s", "k", null, "a", HOUR)).isTrue();
    assertThat(store.replace("s", "k", null, "b", HOUR)).isFalse();
    assertThat(store.replace("s", "k", "A", "b", HOUR)).isFalse();
    pass(HOUR.plusSeconds(1));
    assertThat(store.replace("s", "k", "a", "b", HOUR)).isFalse();
    assertThat(store.replace("s", "k", null, "b", HOUR)).isTrue();
    assertThat(store.replace("s", "k", "b", "", Duration.ZERO)).isTrue();
    assertThat(value("k")).isEmpty();
    store.put("s", "k", "c", HOUR);
    assertThat(value("k")).contains("c");
    store.remove("s", "k");
    assertThat(value("k")).isEmpty();
  }

  @Test
  @Tag("rule:rate-limit")
  void aCountIsExactKeepsItsWindowAndThenStartsAgain() throws SQLException {
    assertThat(together(16, i -> Integer.valueOf(store.increment("s", "k", HOUR).value())))
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, 16).boxed().toList());
    pass(Duration.ofMinutes(20));
    assertThat(store.increment("s", "k", HOUR).remaining())
        .isBetween(Duration.ofMinutes(35), Duration.ofMinutes(40));
    pass(HOUR);
    assertThat(store.increment("s", "k", HOUR)).isEqualTo(new Store.Entry("1", HOUR));
  }

  @Test
  void ofThoseWhoClaimAFreeOrAnExpiredKeyOneWins() throws SQLException {
    for (int round = 0; round < 3; round++) {
      assertThat(together(8, i -> store.replace("s", "k", null, "by " + i, HOUR)))
          .containsOnlyOnce(true);
      pass(HOUR.plusSeconds(1));
    }
  }

  @Test
  void anyTextIsAKeyAndAValue() {
    Random random = new Random(5);
    String characters = "a0 '\\%\0\né\ud83d\ude00";
    for (int i = 0; i < 40; i++) {
      String text =
          random
              .ints(random.nextInt(12), 0, characters.length())
              .mapToObj(at -> characters.substring(at, at + 1))
              .collect(Collectors.joining());
      store.put("s", text, text, HOUR);
      assertThat(value(text)).contains(text);
      assertThat(store.replace("s", text, text, "", Duration.ZERO)).isTrue();
    }
  }

  @Test
  @Tag("rule:store-database")
  void spacesAndNamespacesAreApart() {
    store.put("s", "k", "a", HOUR);
    assertThat(store.get("t", "k")).isEmpty();
    assertThat(new DatabaseStore(open(true), "other").get("s", "k")).isEmpty();
    assertThat(new DatabaseStore(open(true), "default").get("s", "k")).isPresent();
  }

  @Test
  void aSweepDeletesOnlyWhatHasExpired() throws SQLException {
    store.put("s", "short", "a", HOUR);
    store.put("s", "long", "b", HOUR.multipliedBy(3));
    pass(HOUR.multipliedBy(2));
    assertThat(open(true).<Boolean>call(StoreTable::sweep)).isFalse();
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT COUNT(*), MAX(content) FROM praxee_store")) {
      rows.next();
      assertThat(List.of(rows.getString(1), rows.getString(2))).containsExactly("1", "b");
    }
  }

  @Test
  void aRefusedValueIsNoOutage() {
    assertThatThrownBy(() -> store.put("s".repeat(65), "k", "a", HOUR))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(value("k")).isEmpty();
  }

  @Test
  @Tag("rule:store-schema")
  void nodesThatStartTogetherCreateTheTablesOnce() {
    List<Database> nodes = Stream.generate(() -> open(true)).limit(4).toList();
    assertThat(
            together(
                4,
                i -> new DatabaseStore(nodes.get(i), "default").increment("s", "k", HOUR).value()))
        .containsExactlyInAnyOrder("1", "2", "3", "4");
  }

  @Test
  @Tag("rule:store-schema")
  void missingTablesAndThoseOfAnotherVersionAreRefused() throws SQLException {
    assertThat(open(false).flaw().orElseThrow()).contains("missing", "schema-1.sql");
    assertThat(open(true).flaw()).isEmpty();
    assertThat(open(false).flaw()).isEmpty();
    execute("INSERT INTO praxee_store_schema VALUES (2)");
    assertThat(open(true).flaw().orElseThrow()).contains("version 2", "version 1");
  }

  @Test
  @Tag("rule:store-formats")
  void tablesOfVersionOneAreStillUsed() throws SQLException {
    execute(
        """
        CREATE TABLE praxee_store (space VARCHAR(64) NOT NULL, digest VARCHAR(64) NOT NULL,
          content VARCHAR NOT NULL, expires BIGINT NOT NULL, PRIMARY KEY (space, digest));
        CREATE TABLE praxee_store_schema (version INTEGER PRIMARY KEY);
        INSERT INTO praxee_store_schema VALUES (1);
        INSERT INTO praxee_store VALUES
          ('s', '756bb0d3e21c289755397907e3e6401e32a2528219cb96aa40c8764f9c68de12', 'a\\005cb\\0000', 32503680000000)
        """);
    assertThat(open(false).flaw()).isEmpty();
    assertThat(value("kept")).contains("a\\b\0");
  }
}
