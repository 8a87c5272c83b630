package io.praxee.views.internal;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.praxee.Doc;
import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.Mode;
import io.praxee.model.ActionModel;
import io.praxee.model.Contract;
import io.praxee.plugin.PageGuard;
import io.praxee.plugin.Setup;
import io.praxee.views.TemplateEngine;
import io.praxee.views.internal.assets.AssetFolder;
import io.praxee.views.internal.templates.Catalog;
import io.praxee.views.internal.templates.JteEngine;
import io.praxee.views.internal.text.Sanitizer;
import io.praxee.views.internal.text.Words;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Instance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** What all of an application's pages share. */
public final class Site {
  @Doc(
      "The characters of an `Accept-Language` that chooses a page's locale. A longer one is ignored.")
  private static final int LONGEST_LANGUAGES = 500;

  public final ViewsSettings settings;
  public final JteEngine jte;
  public final Catalog catalog;
  public final AssetFolder assets;
  public final Accessors accessors = new Accessors();

  /** Null while templates can change. */
  public final @Nullable Fragments fragments;

  public final Sanitizer sanitizer;
  public final Sanitizer withoutLinks;
  public final List<PageGuard> guards;
  public final List<String> paths;
  public final List<Locale> locales;

  /** The zone in which the binder reads a time that names none. */
  public final ZoneId zone;

  public final Map<Class<?>, List<String>> partialNames = new ConcurrentHashMap<>();
  public final Map<ActionModel, Integer> payloadPositions = new ConcurrentHashMap<>();

  private final String rootOutsideRequests;
  private final Instance<Object> beans;
  private final LoadingCache<Locale, Words> words;
  private final Map<Class<?>, Optional<Object>> helpers = new ConcurrentHashMap<>();

  public Site(ViewsSettings settings, Setup setup, Instance<Object> beans) {
    this.settings = settings;
    this.beans = beans;
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    boolean development = setup.mode() == Mode.DEVELOPMENT;
    Path templates = development ? sources(settings, "jte") : null;
    jte = new JteEngine(loader, templates, settings.inlineTemplates());
    catalog = new Catalog(engines(jte, beans, setup), !development);
    assets = new AssetFolder(loader, development ? sources(settings, "resources/assets") : null);
    fragments = templates == null ? new Fragments(settings.cacheSize(), accessors) : null;
    List<String> tags =
        settings.sanitizedTags().isEmpty() ? Sanitizer.TAGS : settings.sanitizedTags();
    List<String> attributes =
        settings.sanitizedAttributes().isEmpty()
            ? Sanitizer.ATTRIBUTES
            : settings.sanitizedAttributes();
    sanitizer = new Sanitizer(tags, attributes);
    withoutLinks =
        new Sanitizer(tags.stream().filter(tag -> !tag.equals("a")).toList(), attributes);
    guards = beans.select(PageGuard.class).stream().toList();
    paths =
        Stream.concat(settings.paths().stream(), Stream.of("."))
            .map(path -> path.equals(".") ? "" : path)
            .distinct()
            .toList();
    locales =
        settings.locales().isEmpty()
            ? List.of(Locale.US)
            : settings.locales().stream().map(tag -> locale(tag, setup)).toList();
    zone = zone();
    rootOutsideRequests =
        ConfigProvider.getConfig()
            .getOptionalValue("praxee.base-url", String.class)
            .orElse("")
            .replaceAll("^[^/]*//[^/]*|/$", "");
    words =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(500)
            .build(locale -> new Words(locale, loader));
  }

  private static @Nullable Path sources(ViewsSettings settings, String folder) {
    Path path = Path.of(settings.sources(), folder);
    return Files.isDirectory(path) ? path : null;
  }

  private static List<TemplateEngine> engines(JteEngine jte, Instance<Object> beans, Setup setup) {
    Map<String, TemplateEngine> added = new TreeMap<>();
    for (TemplateEngine engine : beans.select(TemplateEngine.class)) {
      if (engine.extension().equals(jte.extension())
          || added.put(engine.extension(), engine) != null) {
        setup.mistake(
            "two template engines take the extension \"" + engine.extension() + "\". Keep one.");
      }
    }
    return Stream.concat(Stream.of(jte), added.values().stream()).toList();
  }

  private static Locale locale(String tag, Setup setup) {
    try {
      return new Locale.Builder().setLanguageTag(tag).build();
    } catch (IllformedLocaleException e) {
      setup.mistake(
          "praxee.views.locales has \""
              + tag
              + "\", which is no language tag. Write one like de-CH.");
      return Locale.US;
    }
  }

  private static ZoneId zone() {
    try {
      return ZoneId.of(
          ConfigProvider.getConfig()
              .getOptionalValue("praxee.input.time-zone", String.class)
              .orElse("UTC"));
    } catch (DateTimeException reportedByTheBinder) {
      return ZoneOffset.UTC;
    }
  }

  public Words words(Locale locale) {
    return words.get(locale);
  }

  /** Returns the one of the application's locales that suits the client best. */
  public Locale negotiate(String acceptLanguage) {
    for (Locale.LanguageRange range : ranges(acceptLanguage)) {
      Locale asked = Locale.forLanguageTag(range.getRange());
      Optional<Locale> offered =
          locales.contains(asked)
              ? Optional.of(asked)
              : locales.stream()
                  .filter(locale -> locale.getLanguage().equals(asked.getLanguage()))
                  .findFirst();
      if (range.getWeight() > 0 && offered.isPresent()) {
        return offered.get();
      }
    }
    return locales.get(0);
  }

  private static List<Locale.LanguageRange> ranges(String header) {
    try {
      return header.isBlank() || header.length() > LONGEST_LANGUAGES
          ? List.of()
          : Locale.LanguageRange.parse(header);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return List.of();
    }
  }

  /** Returns the bean for a template's parameter, if its type is that of one. */
  public Optional<Object> helper(Class<?> type) {
    return helpers.computeIfAbsent(type, this::resolve);
  }

  private Optional<Object> resolve(Class<?> type) {
    if (type.isPrimitive()
        || type.getName().startsWith("java.")
        || !beans.select(type).isResolvable()) {
      return Optional.empty();
    }
    Instance.Handle<?> bean = beans.select(type).getHandle();
    // Where all classes are discovered, any model class is a dependent bean.
    boolean meant =
        bean.getBean().getScope() != Dependent.class
            || type.isInterface()
            || type.isRecord()
            || type.isAnnotationPresent(Dependent.class);
    return meant ? Optional.of(bean.get()) : Optional.empty();
  }

  /** Returns the path below which the application is served. */
  public String root(@Nullable Exchange exchange) {
    return exchange == null ? rootOutsideRequests : exchange.request().baseUrl().getRawPath();
  }

  public Hrefs hrefs() {
    return (Hrefs) helper(Hrefs.class).orElseThrow();
  }

  public Contract contract() {
    return (Contract) helper(Contract.class).orElseThrow();
  }
}
