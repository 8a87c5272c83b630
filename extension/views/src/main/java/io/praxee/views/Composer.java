package io.praxee.views;

import gg.jte.Content;
import io.praxee.Exchange;
import io.praxee.plugin.PageGuard;
import io.praxee.views.internal.Fragments;
import io.praxee.views.internal.Site;
import io.praxee.views.internal.templates.Found;
import io.praxee.views.internal.templates.PageFormat;
import io.praxee.views.internal.templates.Search;
import io.praxee.views.internal.text.Markup;
import io.praxee.views.internal.text.Output;
import io.praxee.views.internal.text.Syntax;
import io.praxee.views.internal.text.Words;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Puts one page together from its template, partials and layouts. */
final class Composer {
  private static final String LAYOUTS = "layouts/";
  private static final Markup NOTHING = new Markup("", Syntax.HTML);

  final Site site;
  final Search search;
  final View view;

  private final Wishes wishes;
  private final @Nullable Object result;
  private final Map<String, Markup> named = new HashMap<>();

  /** The form that has each id. */
  private final Map<String, Object> ids = new HashMap<>();

  private PageFormat format = PageFormat.HTML;
  private String file = "";
  private Markup enclosed = NOTHING;
  private int depth;

  /** Counts what must happen anew for each request. */
  private int effects;

  Composer(Wishes wishes, @Nullable Object result) {
    this.wishes = wishes;
    this.result = result;
    site = wishes.site;
    site.jte.refresh();
    search = wishes.search();
    view = new View(this);
  }

  @Nullable Exchange exchange() {
    return wishes.exchange;
  }

  Exchange requireExchange() {
    return Objects.requireNonNull(
        wishes.exchange, "This helper needs a request, and the page is rendered outside one.");
  }

  Words words() {
    return site.words(search.locale());
  }

  Found template(String name, List<PageFormat> formats) {
    return site.catalog.require(search, List.of(name), formats);
  }

  /** A page in another format may hold partials in HTML. */
  Found partial(List<String> names) {
    return site.catalog.require(
        search,
        names,
        format == PageFormat.HTML ? List.of(format) : List.of(format, PageFormat.HTML));
  }

  String page(Found template) {
    return withLayout(render(template, wishes.locals, result, null, NOTHING), template.format());
  }

  String withLayout(Markup content, PageFormat wanted) {
    String layout = wishes.layout;
    Optional<Found> found;
    if (layout == null) {
      found =
          site.catalog.find(
              search, search.prefixes().stream().map(Composer::layoutName).toList(), wanted);
    } else if (layout.equals(Layout.NONE)) {
      found = Optional.empty();
    } else if (wanted == PageFormat.HTML) {
      found = Optional.of(template(layoutName(layout), List.of(wanted)));
    } else {
      found = site.catalog.find(search, List.of(layoutName(layout)), wanted);
    }
    return found
        .map(each -> render(each, wishes.locals, result, null, content))
        .orElse(content)
        .markup();
  }

  static String layoutName(String layout) {
    return LAYOUTS + layout;
  }

  Markup inLayout(String layout, Content content) {
    return render(
        template(layoutName(layout), List.of(format)),
        wishes.locals,
        result,
        null,
        capture(content));
  }

  /**
   * Renders one template.
   *
   * @param subject what goes to the first parameter that can take it
   * @param content what the template yields; null for what the current one does
   */
  Markup render(
      Found found,
      Map<String, @Nullable Object> locals,
      @Nullable Object subject,
      @Nullable Counter counter,
      @Nullable Markup content) {
    if (depth == site.settings.maxDepth()) {
      throw new IllegalStateException(
          found.file()
              + " is nested more than "
              + depth
              + " deep, the limit of praxee.views.max-depth.");
    }
    Map<String, @Nullable Object> values = valuesFor(found, locals, subject, counter);
    PageFormat outerFormat = format;
    String outerFile = file;
    Markup outerContent = enclosed;
    format = found.format();
    file = found.file();
    enclosed = content == null ? enclosed : content;
    depth++;
    try {
      return new Markup(found.template().render(values, format.label()), found.format().syntax());
    } finally {
      depth--;
      format = outerFormat;
      file = outerFile;
      enclosed = outerContent;
    }
  }

  private Map<String, @Nullable Object> valuesFor(
      Found found,
      Map<String, @Nullable Object> locals,
      @Nullable Object subject,
      @Nullable Counter counter) {
    Map<String, @Nullable Object> values = new HashMap<>();
    Object unplaced = subject;
    for (Map.Entry<String, Class<?>> parameter : found.template().parameters().entrySet()) {
      String name = parameter.getKey();
      Class<?> type = MethodType.methodType(parameter.getValue()).wrap().returnType();
      if (locals.containsKey(name)) {
        values.put(name, locals.get(name));
      } else if (type == View.class) {
        values.put(name, view);
      } else if (type == Counter.class && counter != null) {
        values.put(name, counter);
      } else if (type.isInstance(unplaced)) {
        values.put(name, unplaced);
        unplaced = null;
      } else if (wishes.locals.containsKey(name)) {
        values.put(name, wishes.locals.get(name));
      } else {
        site.helper(type).ifPresent(bean -> values.put(name, bean));
      }
    }
    return values;
  }

  Markup capture(Content block) {
    return Output.capture(block, format.syntax());
  }

  Markup enclosed() {
    effects++;
    return enclosed;
  }

  Markup named(String name) {
    effects++;
    return named.getOrDefault(name, NOTHING);
  }

  void append(String name, Content block) {
    Markup more = capture(block);
    named.put(name, new Markup(named(name).markup() + more.markup(), more.syntax()));
  }

  /** Asks the guards, whose answers belong to this request alone. */
  <T> List<T> guarded(BiFunction<PageGuard, Exchange, T> question) {
    effects++;
    Exchange exchange = exchange();
    return exchange == null
        ? List.of()
        : site.guards.stream().map(guard -> question.apply(guard, exchange)).toList();
  }

  /** Keeps what is being rendered out of the fragment cache. */
  void dependOnRequest() {
    effects++;
  }

  /** Returns the id, with a number if another form on the page has it. */
  String claimId(String id, Object form) {
    String free = id;
    for (int n = 2; !ids.computeIfAbsent(free, any -> form).equals(form); n++) {
      free = id + "-" + n;
    }
    return free;
  }

  Markup cached(@Nullable Object record, Content block) {
    Fragments fragments = site.fragments;
    if (fragments == null) {
      return capture(block);
    }
    Exchange exchange = exchange();
    // Each block of a template is a class of its own.
    String key =
        fragments.keyOf(
            Arrays.asList(
                file,
                block.getClass().getName(),
                format,
                search,
                exchange == null ? null : exchange.request().baseUrl(),
                record));
    Markup fragment = fragments.find(key);
    if (fragment == null) {
      int before = effects;
      fragment = capture(block);
      if (effects == before) {
        fragments.store(key, fragment);
      }
    }
    return fragment;
  }
}
