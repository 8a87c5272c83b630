package io.praxee.tck.nodes;

import io.praxee.tck.runner.Launcher;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.tools.Server;
import org.postgresql.ds.PGSimpleDataSource;

/** An empty schema in the PostgreSQL of {@code TCK_POSTGRES}, or else an H2 server. */
record SharedDatabase(String url, Class<?> dataSource, Closeable removal) implements Closeable {
  static SharedDatabase create() throws IOException {
    String postgres = System.getenv("TCK_POSTGRES");
    if (postgres != null) {
      String schema = "nodes_" + UUID.randomUUID().toString().replace("-", "");
      execute(postgres, "CREATE SCHEMA " + schema);
      return new SharedDatabase(
          postgres + (postgres.contains("?") ? "&" : "?") + "currentSchema=" + schema,
          PGSimpleDataSource.class,
          () -> execute(postgres, "DROP SCHEMA " + schema + " CASCADE"));
    }
    // In a JVM of its own, where H2 has not yet read the property that binds it to loopback.
    String path = locationOf(H2.class) + File.pathSeparator + locationOf(Server.class);
    Launcher.Site server =
        Launcher.java("h2", "port", List.of("-cp", path, H2.class.getName()), "running");
    return new SharedDatabase(
        "jdbc:h2:tcp://" + server.root().getAuthority() + "/mem:nodes",
        JdbcDataSource.class,
        server);
  }

  URI address() {
    return URI.create(url.substring(url.indexOf("//")).replaceFirst("(//[^/]*).*", "$1"));
  }

  String urlThrough(Relay relay) {
    return url.replace(address().getAuthority(), "127.0.0.1:" + relay.port());
  }

  File driver() {
    return locationOf(dataSource);
  }

  /** What WildFly adds to the name of a deployment that sees several drivers. */
  String driverName() {
    try {
      Driver driver = DriverManager.getDriver(url);
      return "%s_%d_%d"
          .formatted(
              driver.getClass().getName(), driver.getMajorVersion(), driver.getMinorVersion());
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  void execute(String sql) {
    execute(url, sql);
  }

  @Override
  public void close() throws IOException {
    removal.close();
  }

  private static void execute(String url, String sql) {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static File locationOf(Class<?> type) {
    try {
      return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Serves one database in memory, and lets clients create no other. */
  static final class H2 {
    private H2() {}

    public static void main(String[] arguments) throws SQLException {
      DriverManager.getConnection("jdbc:h2:mem:nodes;DB_CLOSE_DELAY=-1").close();
      System.out.println(
          Server.createTcpServer("-tcpPort", System.getProperty("port")).start().getStatus());
    }
  }
}
