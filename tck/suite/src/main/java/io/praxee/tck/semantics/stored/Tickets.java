package io.praxee.tck.semantics.stored;

import io.praxee.Endpoint;
import io.praxee.Idempotent;
import io.praxee.Operation;
import io.praxee.OperationActions;
import io.praxee.RateLimit;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import io.praxee.plugin.Store;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Uses the store in each built-in way, and as a plugin does. */
@Endpoint
public interface Tickets extends OperationActions {
  @Route("POST /")
  @Idempotent
  int sell();

  @Route("POST /limited")
  @RateLimit(requests = 3, per = "PT1H")
  default void limited() {}

  @Route("POST /print")
  Operation print();

  /** Writes to the store in a transaction, and rolls that back. */
  @Route("PUT /note")
  @Responds(409)
  void write(String text);

  @Route("GET /note")
  Optional<String> read();

  @Route("GET /spaces")
  List<String> spaces() throws SQLException;

  @ApplicationScoped
  class Notes implements Plugin<Plugin.NoSettings> {
    private @Nullable Store store;

    @Override
    public Declaration<NoSettings> prepare() {
      return Declaration.of("a-notebook", NoSettings.class);
    }

    @Override
    public void setup(Setup setup, NoSettings settings) {
      store = setup.store();
    }

    public Store store() {
      return Objects.requireNonNull(store);
    }
  }

  @ApplicationScoped
  class Controller implements Tickets {
    @Resource(lookup = "java:comp/DefaultDataSource")
    DataSource database;

    @Inject Notes notes;
    private final AtomicInteger sold = new AtomicInteger();

    @Override
    public int sell() {
      return sold.incrementAndGet();
    }

    @Override
    @Transactional
    public Operation print() {
      return progress -> URI.create("/printed/" + spaces().contains("operations"));
    }

    @Override
    @Transactional
    public void write(String text) {
      notes.store().put("notes", "the note", text, Duration.ofHours(1));
      throw Reply.conflict().toException();
    }

    @Override
    public Optional<String> read() {
      return notes.store().get("notes", "the note").map(Store.Entry::value);
    }

    @Override
    public List<String> spaces() throws SQLException {
      List<String> spaces = new ArrayList<>();
      try (Connection connection = database.getConnection();
          Statement statement = connection.createStatement();
          ResultSet rows = statement.executeQuery("SELECT DISTINCT space FROM praxee_store")) {
        while (rows.next()) {
          spaces.add(rows.getString(1));
        }
      }
      return spaces;
    }
  }
}
