package io.praxee.views;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import io.praxee.views.internal.templates.Found;
import io.praxee.views.internal.text.Markup;
import io.praxee.views.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call of a partial, a template whose file name starts with an underscore. Set options, then
 * write it. An object goes to the partial's first parameter that can take it.
 *
 * <pre>{@code
 * view.partial("product").each(products).spacer("ruler").otherwise("Nothing yet.")
 * }</pre>
 */
public final class Partial implements Html {
  private final Composer composer;
  private final @Nullable String name;
  private final Map<String, @Nullable Object> locals = new HashMap<>();
  private @Nullable Object object;
  private @Nullable Iterable<?> items;
  private @Nullable String parameter;
  private @Nullable String layout;
  private @Nullable String spacer;
  private @Nullable Content block;
  private Content otherwise = Html.text("");

  Partial(Composer composer, @Nullable String name) {
    this.composer = composer;
    this.name = name;
  }

  /** Gives a parameter its value. It is an error if a named partial and its layout lack it. */
  public Partial with(String parameter, @Nullable Object value) {
    locals.put(parameter, value);
    return this;
  }

  /** Passes an object. */
  public Partial of(Object object) {
    this.object = object;
    return this;
  }

  /** Renders the partial for each item, with a {@link Counter}. */
  public Partial each(Iterable<?> items) {
    this.items = items;
    return this;
  }

  /** Names the parameter that takes the object or the item. */
  public Partial as(String parameter) {
    this.parameter = parameter;
    return this;
  }

  /** Encloses it, or each item, in another partial, which gets the same values and yields it. */
  public Partial layout(String partial) {
    layout = partial;
    return this;
  }

  /** Puts a partial between the items. */
  public Partial spacer(String partial) {
    spacer = partial;
    return this;
  }

  /** Passes a block, which the partial yields. */
  public Partial block(Content block) {
    this.block = block;
    return this;
  }

  /** Sets the text for an empty collection. */
  public Partial otherwise(String text) {
    return otherwise(out -> out.writeUserContent(text));
  }

  /** Sets what an empty collection shows. */
  public Partial otherwise(Content content) {
    otherwise = content;
    return this;
  }

  @Override
  public String markup() {
    return composer.capture(this).markup();
  }

  @Override
  public void writeTo(TemplateOutput output) {
    if (items == null) {
      output.writeUserContent(render(object, null));
      return;
    }
    List<Object> all = new ArrayList<>();
    items.forEach(all::add);
    if (all.isEmpty()) {
      output.writeUserContent(composer.capture(otherwise));
    }
    for (int i = 0; i < all.size(); i++) {
      if (i > 0 && spacer != null) {
        output.writeUserContent(composer.render(find(spacer), locals, null, null, null));
      }
      output.writeUserContent(render(all.get(i), new Counter(i, all.size())));
    }
  }

  private Markup render(@Nullable Object subject, @Nullable Counter counter) {
    Found partial =
        name != null
            ? find(name)
            : composer.partial(
                namesFor(Objects.requireNonNull(subject, "Null has no partial.").getClass()));
    Found around = layout == null ? null : find(layout);
    Map<String, @Nullable Object> values = new HashMap<>(locals);
    if (parameter != null) {
      values.put(parameter, subject);
    }
    if (name != null) {
      refuseUnknown(values.keySet(), partial, around);
    }
    Object unnamed = parameter == null ? subject : null;
    Markup inner =
        composer.render(
            partial, values, unnamed, counter, block == null ? null : composer.capture(block));
    return around == null ? inner : composer.render(around, values, unnamed, counter, inner);
  }

  private static void refuseUnknown(Set<String> given, Found partial, @Nullable Found around) {
    Set<String> known = partial.template().parameters().keySet();
    for (String local : given) {
      if (!known.contains(local)
          && (around == null || !around.template().parameters().containsKey(local))) {
        throw new IllegalArgumentException(
            partial.file()
                + " has no parameter \""
                + local
                + "\". Parameters: "
                + String.join(", ", known)
                + ".");
      }
    }
  }

  private Found find(String partial) {
    int slash = partial.lastIndexOf('/') + 1;
    return composer.partial(List.of(partial.substring(0, slash) + "_" + partial.substring(slash)));
  }

  /** A superclass stands in for a proxy, or for a subclass with no partial of its own. */
  private List<String> namesFor(Class<?> type) {
    return composer.site.partialNames.computeIfAbsent(
        type,
        any ->
            Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getInterfaces())))
                .filter(each -> each == type || !each.getName().startsWith("java."))
                .map(each -> Names.snakeCase(each.getSimpleName()))
                .flatMap(snake -> Stream.of(Names.plural(snake) + "/_" + snake, "_" + snake))
                .toList());
  }
}
