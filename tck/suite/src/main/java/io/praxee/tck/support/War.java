package io.praxee.tck.support;

import jakarta.ws.rs.core.Application;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jboss.shrinkwrap.api.ArchivePath;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Describes a test's application. Equal descriptions give archives of the same name, which lets a
 * runner keep one deployment for consecutive test classes.
 */
public final class War {
  /** Lists, one to a line, the further modules that the runner is to add. */
  public static final String MODULES = "/META-INF/praxee-tck-modules";

  /** Marks an archive that the runner is to deploy as it is. */
  public static final String PLAIN = "/META-INF/praxee-tck-plain";

  private static final Pattern TEST_CLASS = Pattern.compile(".*Test(\\$.*)?\\.class");

  private final String label;
  private final WebArchive classes = ShrinkWrap.create(WebArchive.class);
  private final Map<String, String> files = new TreeMap<>();
  private final Properties properties = new Properties();
  private boolean defaultApplication = true;

  private War(Class<?> member) {
    String name = member.getPackageName();
    label = name.substring(name.lastIndexOf('.') + 1);
  }

  /**
   * The classes of the member's package, less those named {@code *Test} and those nested in them.
   */
  public static War ofPackage(Class<?> member) {
    return new War(member).addPackage(member);
  }

  /** These classes and those nested in them. */
  public static War of(Class<?>... types) {
    return new War(types[0]).add(types);
  }

  /** Adds classes and those nested in them. */
  public War add(Class<?>... types) {
    for (Class<?> type : types) {
      if (TckTest.class.isAssignableFrom(type.getNestHost())) {
        throw new IllegalArgumentException(
            type.getName() + " cannot be loaded without its test class. Move it out.");
      }
      classes.addClass(type);
    }
    return this;
  }

  /** Adds another package, as {@link #ofPackage} does. */
  public War addPackage(Class<?> member) {
    classes.addPackages(
        false, path -> !TEST_CLASS.matcher(path.get()).matches(), member.getPackageName());
    return this;
  }

  /** Adds the jte templates that the build compiled. */
  public War templates() {
    classes.addPackages(true, "gg.jte.generated.precompiled");
    return this;
  }

  /** Sets a MicroProfile Config property. */
  public War property(String name, String value) {
    properties.setProperty(name, value);
    return this;
  }

  /** Adds a class path resource. */
  public War resource(String path, String text) {
    return file("/WEB-INF/classes/" + path, text);
  }

  /** Adds a file anywhere in the archive, such as {@code /WEB-INF/web.xml}. */
  public War file(String path, String text) {
    files.put(path, text);
    return this;
  }

  /** Adds a class and declares it to {@link ServiceLoader}. */
  public <S> War service(Class<S> service, Class<? extends S> provider) {
    files.merge(
        "/WEB-INF/classes/META-INF/services/" + service.getName(),
        provider.getName() + "\n",
        String::concat);
    return add(provider);
  }

  /** Asks for a further module with its libraries, by its folder under {@code extension}. */
  public War module(String folder) {
    files.merge(MODULES, folder + "\n", String::concat);
    return this;
  }

  /**
   * Adds a persistence unit on the default data source, with fresh tables for the archive's
   * entities.
   */
  public War persistence() {
    return resource(
        "META-INF/persistence.xml",
        """
        <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
          <persistence-unit name="tck">
            <properties>
              <property name="jakarta.persistence.schema-generation.database.action" value="drop-and-create"/>
            </properties>
          </persistence-unit>
        </persistence>
        """);
  }

  /** Leaves out the empty {@code Application} that an archive without one of its own is given. */
  public War withoutApplication() {
    defaultApplication = false;
    return this;
  }

  /** Leaves Praxee out, for an application to compare with. */
  public War withoutPraxee() {
    return file(PLAIN, "");
  }

  /** The archive, for a {@code @Deployment} method. */
  public WebArchive build() {
    List<String> paths =
        classes.getContent().keySet().stream().map(ArchivePath::get).sorted().toList();
    int identity = Objects.hash(paths, files.toString(), properties.toString(), defaultApplication);
    WebArchive war =
        ShrinkWrap.create(
                WebArchive.class, label + "-" + HexFormat.of().toHexDigits(identity) + ".war")
            .merge(classes);
    files.forEach((path, text) -> war.add(new StringAsset(text), path));
    if (!properties.isEmpty()) {
      war.addAsResource(
          new StringAsset(configuration()), "META-INF/microprofile-config.properties");
    }
    return defaultApplication && !hasApplication() ? war.addClass(RootApplication.class) : war;
  }

  private boolean hasApplication() {
    return classes.getContent().keySet().stream()
        .map(ArchivePath::get)
        .filter(path -> path.endsWith(".class") && !path.endsWith("package-info.class"))
        .map(path -> path.replaceAll("^/WEB-INF/classes/|\\.class$", "").replace('/', '.'))
        .anyMatch(name -> Application.class.isAssignableFrom(load(name)));
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private String configuration() {
    // The byte form escapes what is not ASCII, so every runtime reads the same characters.
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      properties.store(text, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString(StandardCharsets.US_ASCII);
  }
}
