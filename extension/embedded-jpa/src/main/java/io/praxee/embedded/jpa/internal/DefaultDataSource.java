package io.praxee.embedded.jpa.internal;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration.ConnectionValidator;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import io.agroal.narayana.NarayanaTransactionIntegration;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.time.Duration;
import java.util.UUID;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** What a server calls {@code java:comp/DefaultDataSource}: a pool, opened when first asked for. */
final class DefaultDataSource {
  static final String NAME = "java:comp/DefaultDataSource";

  private final DataSourceSettings chosen;
  private final Transactions transactions;
  private @Nullable AgroalDataSource pool;

  DefaultDataSource(Config config, Transactions transactions) {
    this.chosen = DataSourceSettings.from(config);
    this.transactions = transactions;
  }

  synchronized DataSource get() {
    if (pool == null) {
      pool = open();
    }
    return pool;
  }

  private AgroalDataSource open() {
    var settings = new AgroalDataSourceConfigurationSupplier();
    var connections =
        settings
            .connectionPoolConfiguration()
            // A database in memory lasts as long as one of its connections.
            .minSize(1)
            .maxSize(chosen.poolSize())
            .acquisitionTimeout(Duration.ofSeconds(30))
            // Without these the pool would keep the dead connections of a database that restarted.
            .exceptionSorter(DefaultDataSource::endsTheConnection)
            .connectionValidator(ConnectionValidator.defaultValidatorWithTimeout(5))
            .idleValidationTimeout(Duration.ofSeconds(1))
            .transactionIntegration(
                new NarayanaTransactionIntegration(transactions.manager(), transactions.registry()))
            .connectionFactoryConfiguration();
    connections.jdbcUrl(
        chosen
            .url()
            .orElseGet(() -> "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_ON_EXIT=FALSE"));
    chosen.user().map(NamePrincipal::new).ifPresent(connections::principal);
    chosen.password().map(SimplePassword::new).ifPresent(connections::credential);
    try {
      return AgroalDataSource.from(settings);
    } catch (SQLException e) {
      throw new IllegalStateException(
          "Cannot open the database. Check praxee.server.datasource.url, and that its driver is on the class path.",
          e);
    }
  }

  private static boolean endsTheConnection(SQLException failure) {
    return failure instanceof SQLNonTransientConnectionException
        || String.valueOf(failure.getSQLState()).startsWith("08");
  }

  synchronized void close() {
    if (pool != null) {
      pool.close();
    }
  }
}
