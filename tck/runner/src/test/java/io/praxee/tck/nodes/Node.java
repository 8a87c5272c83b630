package io.praxee.tck.nodes;

import io.praxee.tck.runner.Launcher;
import io.praxee.tck.semantics.Orders;
import io.praxee.tck.support.Call;
import io.praxee.tck.support.Http;
import io.praxee.tck.support.War;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** A process of the runtime under test, with a small heap and its store in the shared database. */
record Node(Launcher launcher, Launcher.Site site) {
  private static final String RUNTIME = System.getProperty("tck.runtime");

  // Both pools check their connections in the way that the manual gives.
  private static final String WILDFLY_POOL =
      """
      <datasources xmlns="http://www.jboss.org/ironjacamar/schema">
        <datasource jndi-name="java:/shared" pool-name="shared">
          <connection-url>%s</connection-url>
          <driver>%s</driver>
          <validation>
            <check-valid-connection-sql>SELECT 1</check-valid-connection-sql>
            <validate-on-match>true</validate-on-match>
          </validation>
        </datasource>
      </datasources>
      """;
  private static final String PAYARA_POOL =
      """
      <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
        <data-source>
          <name>java:app/shared</name>
          <class-name>%s</class-name>
          <url>%s</url>
          <property><name>fish.payara.is-connection-validation-required</name><value>true</value></property>
          <property><name>fish.payara.connection-validation-method</name><value>custom-validation</value></property>
          <property>
            <name>fish.payara.validation-classname</name>
            <value>org.glassfish.api.jdbc.validation.JDBC40ConnectionValidation</value>
          </property>
        </data-source>
      </web-app>
      """;

  static Node start(String name, SharedDatabase database, Relay relay, Path files) {
    String url = database.urlThrough(relay);
    War war =
        War.ofPackage(Orders.class)
            .add(Archive.class)
            .module("jpa")
            .property("archive.folder", files.toString())
            .property("praxee.database-store.enabled", "true")
            .property("praxee.database-store.timeout", "PT2S")
            .property("praxee.store.lease", "PT4S")
            .property("praxee.idempotency.patience", "PT1S");
    String inXml = url.replace("&", "&amp;");
    switch (RUNTIME) {
      case "wildfly" ->
          war.property("praxee.database-store.data-source", "java:/shared")
              .file(
                  "/WEB-INF/shared-ds.xml",
                  WILDFLY_POOL.formatted(inXml, name + ".war_" + database.driverName()));
      case "payara" ->
          war.property("praxee.database-store.data-source", "java:app/shared")
              .file(
                  "/WEB-INF/web.xml",
                  PAYARA_POOL.formatted(database.dataSource().getName(), inXml));
      default -> war.module("embedded-jpa").property("praxee.server.datasource.url", url);
    }
    WebArchive archive = war.build().addAsLibrary(database.driver());
    Launcher launcher = new Launcher(RUNTIME, name, List.of("-Xms128m", "-Xmx128m"));
    try {
      return new Node(launcher, launcher.deploy(name, archive, true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Http http() {
    return new Http(site.root());
  }

  /** Starts a request of one and the same caller. */
  Call request(String verb, String path) {
    return http().request(verb, path).header("X-User", "ana");
  }

  /** Tells how often work with that name has begun on this node. */
  int runs(String name) {
    return Integer.parseInt(http().get("/gates/" + name).expect(200).text());
  }

  /** Sends {@code SIGKILL}. */
  void kill() {
    ProcessHandle.of(site.pid())
        .ifPresent(
            process -> {
              process.destroyForcibly();
              process.onExit().join();
            });
  }

  void stop() {
    kill();
    launcher.close();
  }
}
