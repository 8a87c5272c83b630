package io.praxee.jpa.internal.store;

import io.praxee.plugin.BootStage;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.literal.NamedLiteral;
import jakarta.inject.Inject;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Keeps the shared store in a database, once the configuration asks for that. */
@ApplicationScoped
public class DatabaseStorePlugin implements Plugin<DatabaseSettings> {
  @Inject @Any Instance<DataSource> beans;
  @Inject Instance<ServerDefault> serverDefault;
  private @Nullable Database database;

  /** A bean apart, so that the default data source is opened only where it is used. */
  @Dependent
  public static class ServerDefault {
    @Resource(lookup = "java:comp/DefaultDataSource")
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
    setup.replaceStore(new DatabaseStore(created, settings.namespace()));
  }

  /** Not in the setup, which build tools also run, with no container. */
  void connect(@Observes @BootStage.After(BootStage.CONTRACT) BootStage stage) {
    if (database != null) {
      database
          .flaw()
          .ifPresent(
              flaw -> {
                throw mistake(flaw);
              });
    }
  }

  @Override
  public void shutdown(DatabaseSettings settings) {
    if (database != null) {
      database.close();
    }
  }

  private DataSource find(DatabaseSettings settings) {
    DataSource source =
        settings.dataSource().isPresent()
            ? named(settings.dataSource().get())
            : serverDefault.get().source;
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
