package io.praxee.views;

import gg.jte.Content;
import io.praxee.Exchange;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A form whose address, verb and token are settled, and which waits for its fields.
 *
 * <pre>{@code
 * view.form(Posts.class, posts -> posts.update(id, draft)).fields(f -> @`${f.field("title")} ${f.submit()}`)
 * }</pre>
 */
public final class Form {
  private static final String MULTIPART = "multipart/form-data";

  private final Composer composer;
  private final FormTarget target;
  private @Nullable Object model;

  Form(Composer composer, FormTarget target) {
    this.composer = composer;
    this.target = target;
    model =
        target.isGet()
            ? Addresses.query(target.href()).entrySet().stream()
                .collect(
                    Collectors.toMap(
                        entry -> withoutBrackets(entry.getKey()),
                        Map.Entry::getValue,
                        (one, other) -> one))
            : target.payload();
  }

  /** Fills the fields from a map, or from the like-named properties of any object. */
  public Form values(@Nullable Object model) {
    this.model = model;
    return this;
  }

  /** Returns the element. Errors that the block does not show are listed at its top. */
  public Tag fields(Function<FormFields, Content> block) {
    FormState state = new FormState(composer, target);
    Html fields = Html.join(block.apply(new FormFields(state.root(model))));
    boolean multipart =
        state.hasFile
            || target
                .payloadModel()
                .filter(payload -> payload.mediaTypes().equals(List.of(MULTIPART)))
                .isPresent();
    String href = target.href().toASCIIString();
    return Tag.of("form")
        .attr("action", target.isGet() ? href.split("\\?", 2)[0] : href)
        .attr("method", target.isGet() ? "get" : "post")
        .attr("enctype", multipart ? MULTIPART : null)
        .attr("accept-charset", "UTF-8")
        .add(Html.join(target.isGet() ? restOfQuery(state) : verbAndTokens()))
        .add(state.otherErrors())
        .add(fields);
  }

  /** A browser replaces the query of a GET form's address. */
  private List<Tag> restOfQuery(FormState state) {
    return Addresses.query(target.href()).entrySet().stream()
        .filter(entry -> !state.names.contains(withoutBrackets(entry.getKey())))
        .flatMap(
            entry -> entry.getValue().stream().map(value -> Controls.hidden(entry.getKey(), value)))
        .toList();
  }

  private List<Tag> verbAndTokens() {
    List<Tag> hidden = new ArrayList<>();
    if (!target.verb().equals("POST")) {
      hidden.add(Controls.hidden("_method", target.verb()));
    }
    Exchange exchange = composer.exchange();
    if (exchange != null) {
      URI url = exchange.request().url().resolve(target.href()).normalize();
      // No other site may learn a token.
      if ((url.toString().split("[?#]", 2)[0] + "/")
          .startsWith(exchange.request().baseUrl() + "/")) {
        URI href =
            URI.create(
                url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()));
        composer
            .guarded((guard, same) -> guard.formFields(same, target.verb(), href))
            .forEach(
                fields ->
                    fields.forEach((name, value) -> hidden.add(Controls.hidden(name, value))));
      }
    }
    return hidden;
  }

  private static String withoutBrackets(String name) {
    return name.endsWith("[]") ? name.substring(0, name.length() - 2) : name;
  }
}
