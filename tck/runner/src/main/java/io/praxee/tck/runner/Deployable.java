package io.praxee.tck.runner;

import io.praxee.tck.support.Ear;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jspecify.annotations.Nullable;

/** A test's WAR or EAR, for a {@link Host} to deploy. */
public final class Deployable {
  private final String name;
  private final Libraries libraries;
  private final @Nullable WebArchive war;
  private final @Nullable Ear ear;

  Deployable(String name, WebArchive war, Libraries libraries) {
    this.name = name;
    this.war = war;
    this.ear = null;
    this.libraries = libraries;
  }

  Deployable(Ear ear, Libraries libraries) {
    this.name = ear.name();
    this.war = null;
    this.ear = ear;
    this.libraries = libraries;
  }

  /** A name that no other running application has. */
  public String name() {
    return name;
  }

  /** The path to serve it under: {@code /name/} for a WAR, and {@code /} for an EAR. */
  public String root() {
    return ear == null ? "/" + name + "/" : "/";
  }

  /** Writes {@code name.war} or {@code name.ear}, with Praxee in it. */
  public Path file() throws IOException {
    Path folder = Files.createDirectories(Folders.named("tck.work").resolve("archives"));
    Path file = folder.resolve(name + (ear == null ? ".war" : ".ear"));
    if (ear == null) {
      libraries.export(war(), file);
    } else {
      libraries.export(ear, file);
    }
    return file;
  }

  WebArchive war() {
    return Objects.requireNonNull(war, "This runtime takes no EAR.");
  }
}
