package io.praxee.tck.runner;

import io.praxee.tck.support.LogEntry;
import io.praxee.tck.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * WildFly with its stock {@code standalone.xml}, but for a deployment scanner that looks more
 * often.
 */
final class WildFlyHost extends ProcessHost {
  private static final Pattern RECORD =
      Pattern.compile("(?m)^\\d\\d:\\d\\d:\\d\\d,\\d{3} (\\w+) +\\[(.*?)] \\(.*?\\) ");

  // The stock configuration has neither, and each changes every deployment.
  private final boolean openApi = Boolean.getBoolean("tck.wildfly-openapi");
  private final boolean telemetry = Boolean.getBoolean("tck.wildfly-telemetry");
  private final Path deployments = folder.resolve("deployments");

  WildFlyHost(String name, List<String> jvmOptions) {
    super(name, jvmOptions);
  }

  @Override
  ServerProcess launch(Path home, int port) throws IOException {
    Files.createDirectories(deployments);
    Path configuration = Files.createDirectories(folder.resolve("configuration"));
    try (Stream<Path> files = Files.list(home.resolve("standalone/configuration"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.writeString(
            configuration.resolve(file.getFileName()), adjusted(Files.readString(file), port));
      }
    }
    List<String> arguments = new ArrayList<>(jvmOptions);
    // What standalone.sh opens.
    Stream.of(
            "java.desktop/sun.awt",
            "java.naming/com.sun.jndi.ldap",
            "java.naming/com.sun.jndi.url.ldap",
            "java.naming/com.sun.jndi.url.ldaps",
            "jdk.naming.dns/com.sun.jndi.dns")
        .forEach(name -> arguments.add("--add-exports=" + name + "=ALL-UNNAMED"));
    Stream.of(
            "java.base/java.lang",
            "java.base/java.lang.invoke",
            "java.base/java.lang.reflect",
            "java.base/java.io",
            "java.base/java.net",
            "java.base/java.security",
            "java.base/java.util",
            "java.base/java.util.concurrent",
            "java.management/javax.management",
            "java.naming/javax.naming")
        .forEach(name -> arguments.add("--add-opens=" + name + "=ALL-UNNAMED"));
    arguments.addAll(
        List.of(
            "--add-modules=java.se",
            "-Dorg.jboss.boot.log.file=" + folder.resolve("log/server.log"),
            "-Dlogging.configuration=" + configuration.resolve("logging.properties").toUri(),
            "-jar",
            home.resolve("jboss-modules.jar").toString(),
            "-mp",
            home.resolve("modules").toString(),
            "org.jboss.as.standalone",
            "-Djboss.home.dir=" + home,
            "-Djboss.server.base.dir=" + folder,
            "-Djboss.bind.address=" + ServerProcess.LOOPBACK,
            "-Djboss.bind.address.management=" + ServerProcess.LOOPBACK,
            "-Djboss.http.port=" + port,
            "-Djboss.https.port=0",
            "-Djboss.deployment.scanner.rollback.on.failure=true",
            "-Djboss.management.http.port=0"));
    ServerProcess server = new ServerProcess(folder, arguments, RECORD);
    server.await("WildFly to start", () -> server.textSince(0).contains("WFLYSRV0025"));
    return server;
  }

  private String adjusted(String stock, int port) {
    String configuration =
        stock.replace(
            "scan-interval=\"5000\"", "scan-interval=\"50\" auto-deploy-zipped=\"false\"");
    if (openApi) {
      configuration =
          with(
              configuration,
              "microprofile.openapi-smallrye",
              "microprofile-openapi-smallrye:1.0",
              "");
    }
    if (telemetry) {
      // The exporter's default address may be somebody's collector, so it gets the server's own.
      String exporter =
          "<exporter endpoint=\"http://%s:%d\"/>".formatted(ServerProcess.LOOPBACK, port);
      configuration = with(configuration, "opentelemetry", "opentelemetry:1.1", exporter);
      configuration =
          with(configuration, "microprofile.telemetry", "microprofile-telemetry:1.0", "");
    }
    return configuration;
  }

  private static String with(
      String configuration, String extension, String subsystem, String content) {
    return configuration
        .replace(
            "</extensions>",
            "<extension module=\"org.wildfly.extension.%s\"/></extensions>".formatted(extension))
        .replace(
            "</profile>",
            "<subsystem xmlns=\"urn:wildfly:%s\">%s</subsystem></profile>"
                .formatted(subsystem, content));
  }

  @Override
  public boolean has(Server.Capability capability) {
    return telemetry || capability != Server.Capability.TELEMETRY;
  }

  @Override
  void install(String name, Path archive) throws IOException {
    long mark = process().mark();
    Path failed = marker(archive, ".failed");
    Files.copy(archive, marker(archive, ""));
    Files.createFile(marker(archive, ".dodeploy"));
    process()
        .await(
            "the deployment of " + name,
            () ->
                (Files.exists(marker(archive, ".deployed")) || Files.exists(failed))
                    && Files.notExists(marker(archive, ".isdeploying")));
    if (Files.exists(failed)) {
      String errors =
          process().logSince(mark).stream()
              .filter(entry -> entry.level() == LogEntry.Level.ERROR)
              .map(LogEntry::text)
              .collect(Collectors.joining("\n"));
      Files.delete(marker(archive, ""));
      Files.deleteIfExists(failed);
      throw new Server.Refusal(errors);
    }
  }

  @Override
  void remove(String name, Path archive) throws IOException {
    long mark = process().mark();
    Files.deleteIfExists(marker(archive, ".deployed"));
    Files.delete(marker(archive, ""));
    process()
        .await(
            "the removal of " + name,
            () ->
                process().textSince(mark).contains("WFLYSRV0009")
                    && Files.notExists(marker(archive, ".isundeploying")));
  }

  private Path marker(Path archive, String suffix) {
    return deployments.resolve(archive.getFileName() + suffix);
  }
}
