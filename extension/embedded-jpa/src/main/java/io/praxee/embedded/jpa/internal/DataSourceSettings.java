package io.praxee.embedded.jpa.internal;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.support.Mistakes;
import jakarta.validation.constraints.Min;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The settings of the default data source. */
record DataSourceSettings(
    @Doc("The JDBC URL of the default data source. By default it is an H2 database in memory.")
        Optional<String> url,
    @Doc("The database's user.") Optional<String> user,
    @Doc("That user's password.") Optional<String> password,
    @Doc("The most connections that are open at once.") @Default("20") @Min(1) int poolSize) {

  static DataSourceSettings from(Config config) {
    Mistakes mistakes = new Mistakes();
    DataSourceSettings settings =
        new Configuration(config, mistakes)
            .read("praxee.server.datasource", DataSourceSettings.class);
    mistakes.throwIfAny();
    return settings;
  }
}
