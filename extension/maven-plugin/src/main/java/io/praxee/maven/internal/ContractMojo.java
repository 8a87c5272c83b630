package io.praxee.maven.internal;

import io.praxee.core.internal.support.MistakesException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that works on the project's contract, and fails on a mistake in it. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ContractMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
  File classes;

  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
  List<String> compileClassPath = List.of();

  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  List<String> runtimeClassPath = List.of();

  /** The WAR's own {@code beans.xml}, which counts if it exists. */
  @Parameter(defaultValue = "${project.basedir}/src/main/webapp/WEB-INF/beans.xml")
  File beansXml;

  /** Settings that override the project's configuration while its contract is read. */
  @Parameter Map<String, String> settings = Map.of();

  /** Does nothing. */
  @Parameter(property = "praxee.skip", defaultValue = "false")
  boolean skip;

  abstract void execute(Application application) throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    if (!classes.isDirectory()) {
      throw new MojoFailureException(
          classes + " does not exist. Compile first, as in: mvn compile praxee:routes");
    }
    List<Path> entries =
        Stream.of(List.of(classes.getPath()), compileClassPath, runtimeClassPath)
            .flatMap(List::stream)
            .map(Path::of)
            .distinct()
            .toList();
    try (Application application = new Application(entries, settings)) {
      application.boot(beansXml.toPath());
      execute(application);
    } catch (MistakesException mistakes) {
      throw new MojoFailureException(mistakes.getMessage());
    } catch (IOException e) {
      throw new MojoExecutionException("A file cannot be read or written: " + e, e);
    }
  }

  static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(file, bytes);
  }
}
