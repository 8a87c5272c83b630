package io.praxee.embedded.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.embedded.EmbeddedServer;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.Dependent;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Executor;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:embedded-resources")
class ResourcesTest {
  @Dependent
  public static class Ledger {
    @Resource DataSource data;
    @Resource UserTransaction transaction;

    int update(String sql) throws SQLException {
      try (Connection connection = data.getConnection();
          Statement statement = connection.createStatement()) {
        return statement.executeUpdate(sql);
      }
    }
  }

  @Dependent
  public static class Greedy {
    @Resource Executor executor;
  }

  @Test
  void theConfiguredDatabaseTakesPartInTransactions() throws Exception {
    try (EmbeddedServer server =
        serving(Ledger.class)
            .property("praxee.server.datasource.url", "jdbc:h2:mem:ledger")
            .property("praxee.server.datasource.user", "clerk")
            .start()) {
      Ledger ledger = server.beans().select(Ledger.class).get();
      try (Connection connection = ledger.data.getConnection()) {
        assertThat(connection.getMetaData().getURL()).isEqualTo("jdbc:h2:mem:ledger");
        assertThat(connection.getMetaData().getUserName()).isEqualTo("CLERK");
      }
      ledger.update("create table entry (amount int)");
      ledger.transaction.begin();
      ledger.update("insert into entry values (1)");
      ledger.transaction.commit();
      ledger.transaction.begin();
      ledger.update("insert into entry values (2)");
      ledger.transaction.rollback();

      assertThat(ledger.update("delete from entry")).isEqualTo(1);
    }
  }

  @Test
  void anyOtherResourceFailsTheStart() {
    assertThatThrownBy(serving(Greedy.class)::start)
        .hasStackTraceContaining("Greedy.executor: embedded, @Resource gives only");
  }

  private static EmbeddedServer.Builder serving(Class<?> bean) {
    return EmbeddedServer.builder().classes(bean).property("praxee.server.port", "0");
  }
}
