package io.praxee.views;

import gg.jte.Content;
import io.praxee.Exchange;
import io.praxee.Hrefs;
import io.praxee.plugin.PageGuard;
import io.praxee.views.internal.YamlDump;
import io.praxee.views.internal.text.Names;
import io.praxee.views.internal.text.Sanitizer;
import io.praxee.views.internal.text.TimeWords;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The helpers of one page. A template gets it by declaring a parameter of this type. Those that
 * need no page are in {@link Text}, {@link Tag}, {@link Html}, {@link Xml} and {@link Phone}.
 *
 * <pre>{@code
 * view.linkTo("All posts", Posts.class, posts -> posts.index())
 * }</pre>
 */
public final class View {
  static final System.Logger LOG = System.getLogger("io.praxee.views");
  private static final Pattern ENDS_SCRIPT = Pattern.compile("(?i)<(?=/script|!--)");

  private final Composer composer;

  View(Composer composer) {
    this.composer = composer;
  }

  /** Returns what this layout encloses, or the block that this partial was given. */
  @SuppressWarnings("NamedLikeContextualKeyword") // It is always called on a view.
  public Html yield() {
    return composer.enclosed();
  }

  /** Returns all that {@link #contentFor} has put under a name. */
  @SuppressWarnings("NamedLikeContextualKeyword")
  public Html yield(String name) {
    return composer.named(name);
  }

  /** Appends a block to what a name yields. It writes nothing in its own place. */
  public Html contentFor(String name, Content block) {
    composer.append(name, block);
    return Html.text("");
  }

  /** Appends text to what a name yields. It writes nothing in its own place. */
  public Html contentFor(String name, String text) {
    return contentFor(name, out -> out.writeUserContent(text));
  }

  /** Tells whether a name yields more than white space. */
  public boolean hasContentFor(String name) {
    return !composer.named(name).markup().isBlank();
  }

  /** Runs a block now, once, and returns what it wrote. */
  public Html capture(Content block) {
    return composer.capture(block);
  }

  /** Encloses a block in a layout. A layout nests by doing this with all that it has. */
  public Html layout(String name, Content block) {
    return composer.inLayout(name, block);
  }

  /** Starts to call a partial: {@code menu} is {@code _menu} in the action's folders. */
  public Partial partial(String name) {
    return new Partial(composer, name);
  }

  /** Starts to call the partial of an object's type: {@code posts/_post} for a {@code Post}. */
  public Partial render(Object object) {
    return new Partial(composer, null).of(object);
  }

  /** Starts to call, for each item, the partial of its type. */
  public Partial renderEach(Iterable<?> items) {
    return new Partial(composer, null).each(items);
  }

  /**
   * Starts a form for the action that the function calls. A payload in that call fills the fields.
   */
  public <E> Form form(Class<E> endpoint, Consumer<E> call) {
    return new Form(composer, FormTarget.of(composer, endpoint, call));
  }

  /** Starts a form for any address, whose fields no contract describes. */
  public Form formTo(String verb, String href) {
    return new Form(composer, FormTarget.of(verb, href));
  }

  /** Returns fields that stand outside any form. */
  public FormFields fields() {
    return new FormFields(new FormState(composer, FormTarget.of("GET", "")).root(null));
  }

  /** Returns a form that is one button, and calls an action. */
  public <E> Tag buttonTo(String label, Class<E> endpoint, Consumer<E> call) {
    return form(endpoint, call).fields(fields -> fields.submit(label)).classes("button-to");
  }

  /** Returns the address of the action that the function calls; see {@link Hrefs#to}. */
  public <E> String urlFor(Class<E> endpoint, Consumer<E> call) {
    return composer.site.hrefs().to(endpoint, call).toASCIIString();
  }

  /** Returns a resource's own address; see {@link Hrefs#canonical}. */
  public String canonical(Class<?> endpoint, Object... captures) {
    return composer.site.hrefs().canonical(endpoint, captures).toASCIIString();
  }

  /** Adds protocol, host and port to an address. */
  public String absolute(String href) {
    return composer.site.hrefs().absolute(URI.create(href)).toASCIIString();
  }

  /** Returns a link to the action that the function calls. */
  public <E> Tag linkTo(String label, Class<E> endpoint, Consumer<E> call) {
    return linkTo(label, urlFor(endpoint, call));
  }

  /** Returns a link. With no label it shows the address. */
  public Tag linkTo(@Nullable String label, String href) {
    return linkTo(href, Html.text(label == null ? href : label));
  }

  /** Returns a link round a block. */
  public Tag linkTo(String href, Content block) {
    return Tag.of("a").attr("href", href).add(block);
  }

  /** Returns a link that writes to an address. */
  public Tag mailTo(String address) {
    return mailTo(address, address, Map.of());
  }

  /**
   * Returns a link that writes a mail with headers such as {@code subject}, {@code cc} and {@code
   * body}.
   */
  public Tag mailTo(String address, String label, Map<String, String> headers) {
    return linkTo(label, Addresses.mailto(address, headers));
  }

  /**
   * Tells whether this is a {@code GET} of the action that the function calls, with those
   * arguments.
   */
  public <E> boolean currentPage(Class<E> endpoint, Consumer<E> call) {
    return currentPage(urlFor(endpoint, call));
  }

  /**
   * Tells whether this is a {@code GET} of an address. The query counts only if the address has
   * one.
   */
  public boolean currentPage(String href) {
    composer.dependOnRequest();
    Exchange exchange = composer.exchange();
    return exchange != null
        && Set.of("GET", "HEAD").contains(exchange.request().method())
        && Addresses.isAt(exchange.request().url(), href);
  }

  /** Returns the helpers for scripts, style sheets, images and other files. */
  public Assets assets() {
    return new Assets(composer);
  }

  /** Returns the {@code meta} elements that scripts need, such as the CSRF token's. */
  public Html metaTags() {
    return Html.join(
        composer.guarded(PageGuard::metaTags).stream()
            .flatMap(tags -> new TreeMap<>(tags).entrySet().stream())
            .map(tag -> Tag.of("meta").attr("name", tag.getKey()).attr("content", tag.getValue()))
            .toList());
  }

  /** Returns the nonce that the content security policy asks of scripts; null if it asks none. */
  public @Nullable String nonce() {
    return composer.guarded(PageGuard::nonce).stream()
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns a {@code script} element for the application's own code; see {@link
   * Text#escapeJavaScript}.
   */
  public Tag script(String code) {
    return Tag.of("script")
        .attr("nonce", nonce())
        .add(Html.trusted(ENDS_SCRIPT.matcher(code).replaceAll("<\\\\")));
  }

  /** Returns an Atom feed, whose id is this request's address without the query. */
  public <T> Xml atomFeed(String title, Iterable<T> items, Function<? super T, Atom> entry) {
    List<Atom> entries = new ArrayList<>();
    items.forEach(item -> entries.add(entry.apply(item)));
    return Atom.feed(
        title,
        composer.requireExchange().request().url().toASCIIString().split("\\?", 2)[0],
        entries,
        this);
  }

  /**
   * Returns an element's id for a record: {@code post_7}, or {@code new_post} if its id is null.
   */
  public String domId(Object record) {
    Class<?> type = record.getClass();
    // A provider's proxy of an entity is a subclass with a "$" in its name.
    String name = Names.snakeCase(type.getSimpleName().split("\\$", 2)[0]);
    if (!composer.site.accessors.names(record).contains("id")) {
      throw new IllegalArgumentException("A " + type.getSimpleName() + " has no id.");
    }
    Object id = composer.site.accessors.read(record, "id");
    return id == null ? "new_" + name : name + "_" + Addresses.encoded(id.toString());
  }

  /** Returns the page's locale. */
  public Locale locale() {
    return composer.search.locale();
  }

  /**
   * Returns a text of the bundle {@code PraxeeViews}; with arguments, as a {@code MessageFormat}.
   */
  public String translate(String key, Object... arguments) {
    return composer.words().get(key, arguments);
  }

  /** Starts to write a number, or its digits. */
  public NumberText number(@Nullable Object value) {
    return new NumberText(value, composer.words());
  }

  /** Says roughly how far a moment is from now, such as {@code about 2 hours}. */
  public String timeAgoInWords(Instant moment) {
    composer.dependOnRequest();
    return timeInWords(moment, Instant.now());
  }

  /** Says roughly how far apart two moments are. */
  public String timeInWords(Instant from, Instant to) {
    return timeInWords(from, to, false);
  }

  /** Like {@link #timeInWords(Instant, Instant)}, and if asked more exactly below a minute. */
  public String timeInWords(Instant from, Instant to, boolean withSeconds) {
    return TimeWords.between(from, to, withSeconds, composer.words());
  }

  /** Returns a user's HTML with only harmless elements, attributes and URLs. */
  public Html sanitize(@Nullable String html) {
    return composer.site.sanitizer.clean(html);
  }

  /**
   * Returns a user's HTML with only these elements and attributes. A {@code style} is sanitised
   * too.
   */
  public Html sanitize(@Nullable String html, List<String> tags, List<String> attributes) {
    return new Sanitizer(tags, attributes).clean(html);
  }

  /** Like {@link #sanitize(String)}, and leaves of a link only its content. */
  public Html stripLinks(@Nullable String html) {
    return composer.site.withoutLinks.clean(html);
  }

  /** Sanitises a user's HTML and makes {@link Html#paragraphs()} of it. */
  public Html simpleFormat(@Nullable String html) {
    return sanitize(html).paragraphs();
  }

  /** Renders a block once for each locale and variant; see {@link #cache(Object, Content)}. */
  public Html cache(Content block) {
    return composer.cached(null, block);
  }

  /**
   * Renders a block once for each version of a record. A block that uses a form, a nonce, named
   * content, the current page or the present time is rendered every time.
   *
   * @param record an object with an {@code id} and a {@code version} or {@code updatedAt}, a Java
   *     record, a plain value, or a list of these
   */
  public Html cache(Object record, Content block) {
    return composer.cached(record, block);
  }

  /** Renders a block, and logs how long that took. */
  public Html benchmark(String label, Content block) {
    long start = System.nanoTime();
    Html rendered = capture(block);
    LOG.log(
        System.Logger.Level.INFO,
        String.format(
            Locale.ROOT,
            "%s (%.1f ms)",
            label.replaceAll("\\R", " "),
            (System.nanoTime() - start) / 1e6));
    return rendered;
  }

  /** Shows an object as YAML. */
  public Tag debug(@Nullable Object value) {
    return Tag.of("pre")
        .classes("debug")
        .add(YamlDump.of(value, composer.site.accessors, composer.site.settings.maxDepth()));
  }
}
