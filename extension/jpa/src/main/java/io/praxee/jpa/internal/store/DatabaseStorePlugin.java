package io.praxee.jpa.internal.store;

import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.literal.NamedLiteral;
import jakarta.inject.Inject;
import java.util.Optional;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Keeps the shared store in a database, once the configuration asks for that. */
@ApplicationScoped
public class DatabaseStorePlugin implements Plugin<DatabaseSettings> {
  private static final String DEFAULT_NAME = "java:comp/DefaultDataSource";

  @Inject @Any Instance<DataSource> beans;
  @Inject Instance<ServerDefault> serverDefault;
  private @Nullable Database database;
  private Optional<String> sourceName = Optional.empty();

  /** A bean apart, so that the default data source is opened only where it is used. */
  @Dependent
  public static class ServerDefault {
    @Resource(lookup = DEFAULT_NAME)
    @Nullable DataSource source;
  }

  @Override
  public Declaration<DatabaseSettings> prepare() {
    return Declaration.of("database-store", DatabaseSettings.class).optIn();
  }

  @Override
  public void setup(Setup setup, DatabaseSettings settings) {
    if (settings.timeout().toMillis() < 1) {
      setup.mistake(
          "its timeout is " + settings.timeout() + ". Give a positive one, such as PT3S.");
    }
    Database created = new Database(() -> find(settings), settings);
    database = created;
    sourceName = settings.dataSource();
    setup.replaceStore(new DatabaseStore(created, settings.namespace()));
  }

  /** Not in the setup: a server binds its JNDI names later, and build tools have none. */
  void connect(@Observes @Initialized(ApplicationScoped.class) Object started) {
    if (database != null && !isBoundLater(started)) {
      database
          .flaw()
          .ifPresent(
              flaw -> {
                throw mistake(flaw);
              });
    }
  }

  /** Payara fires Weld's own event, and only then binds the names that an application declares. */
  private boolean isBoundLater(Object started) {
    return started.getClass().getSimpleName().equals("ContextEvent")
        && sourceName.filter(name -> name.startsWith("java:") && named(name) == null).isPresent();
  }

  @Override
  public void shutdown(DatabaseSettings settings) {
    if (database != null) {
      database.close();
    }
  }

  private DataSource find(DatabaseSettings settings) {
    DataSource source =
        settings.dataSource().isPresent() ? named(settings.dataSource().get()) : byDefault();
    if (source == null) {
      throw mistake(
          "there is no "
              + settings
                  .dataSource()
                  .map(name -> "data source \"" + name + "\"")
                  .orElse("default data source")
              + ". Set praxee.database-store.data-source to a JNDI name, or to the name of a DataSource bean.");
    }
    return source;
  }

  /** Payara cannot inject a resource this early, and the embedded runtime has no JNDI. */
  private @Nullable DataSource byDefault() {
    DataSource bound = named(DEFAULT_NAME);
    return bound != null ? bound : serverDefault.get().source;
  }

  private static IllegalStateException mistake(String message) {
    return new IllegalStateException("Plugin database-store: " + message);
  }

  @SuppressWarnings("BanJNDI") // The name is the operator's, not a client's.
  private @Nullable DataSource named(String name) {
    Instance<DataSource> bean = beans.select(NamedLiteral.of(name));
    if (bean.isResolvable()) {
      return bean.get();
    }
    try {
      return InitialContext.<Object>doLookup(name) instanceof DataSource found ? found : null;
    } catch (NamingException unknown) {
      return null;
    }
  }
}
