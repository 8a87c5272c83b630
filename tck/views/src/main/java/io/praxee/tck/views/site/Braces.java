package io.praxee.tck.views.site;

import io.praxee.views.Html;
import io.praxee.views.TemplateEngine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A second engine, whose one template stands here. */
@ApplicationScoped
public class Braces implements TemplateEngine, TemplateEngine.Template {
  @Override
  public String extension() {
    return "braces";
  }

  @Override
  public Optional<Template> find(String file) {
    return file.equals("posts/other_engine.braces") ? Optional.of(this) : Optional.empty();
  }

  @Override
  public Map<String, Class<?>> parameters() {
    return Map.of("post", Post.class);
  }

  @Override
  public String render(Map<String, @Nullable Object> values, String format) {
    Post post = (Post) Objects.requireNonNull(values.get("post"));
    return Html.text("{" + post.title() + " as " + format + "}").markup();
  }
}
