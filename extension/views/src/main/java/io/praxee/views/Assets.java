package io.praxee.views;

import io.praxee.views.internal.Site;
import io.praxee.views.internal.assets.Asset;
import io.praxee.views.internal.assets.MediaTypes;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Elements that point to files. A source is a name under the class path's {@code assets/}, which
 * gets a fingerprint and must exist; or a path from the application's root; or a URL.
 */
public final class Assets {
  private static final Pattern URL = Pattern.compile("//|[A-Za-z][A-Za-z0-9+.-]*:");
  private static final Map<String, String> FEEDS =
      Map.of(
          "atom",
          "application/atom+xml",
          "rss",
          "application/rss+xml",
          "json",
          "application/feed+json");

  private final Composer composer;

  Assets(Composer composer) {
    this.composer = composer;
  }

  /** Returns a source's address, which starts with the asset host if there is one. */
  public String path(String source) {
    if (URL.matcher(source).lookingAt()) {
      return source;
    }
    Site site = composer.site;
    String root = site.root(composer.exchange());
    if (source.startsWith("/")) {
      return root + source;
    }
    String name = source.split("[?#]", 2)[0];
    Asset asset =
        site.assets
            .find(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "There is no asset \""
                            + name
                            + "\". Put it in src/main/resources/assets, with a usual extension and no spaces."));
    return site.settings.assetHost().orElse("")
        + root
        + site.settings.assetPath()
        + "/"
        + asset.fingerprinted()
        + source.substring(name.length());
  }

  /** Returns a source's address with protocol and host. */
  public String url(String source) {
    return composer.view.absolute(path(source));
  }

  /** Returns a {@code script}. The extension {@code .js} may be left out. */
  public Tag script(String source) {
    return Tag.of("script")
        .attr("src", path(extended(source, ".js")))
        .attr("nonce", composer.view.nonce());
  }

  /** Returns the {@code link} to a style sheet. The extension {@code .css} may be left out. */
  public Tag stylesheet(String source) {
    return link("stylesheet", extended(source, ".css"));
  }

  /** Returns an {@code img} with the text that stands in for it, which is empty for decoration. */
  public Tag image(String source, String alternative) {
    return Tag.of("img").attr("src", path(source)).attr("alt", alternative);
  }

  /** Returns an {@code img} with its size in pixels. */
  public Tag image(String source, String alternative, int width, int height) {
    return image(source, alternative).attr("width", width).attr("height", height);
  }

  /** Returns a {@code picture} that offers the sources, in order, before an {@link #image}. */
  public Tag picture(Tag image, String... sources) {
    return offering(Tag.of("picture"), "srcset", List.of(sources)).add(image);
  }

  /** Returns a {@code video}. Add {@code controls} and the like with {@link Tag#attr}. */
  public Tag video(String source, String... alternatives) {
    return media("video", source, alternatives);
  }

  /** Returns an {@code audio}. */
  public Tag audio(String source, String... alternatives) {
    return media("audio", source, alternatives);
  }

  /** Returns the {@code link} to the page's icon. */
  public Tag favicon(String source) {
    return link("icon", source).attr("type", MediaTypes.of(source).orElse(null));
  }

  /** Returns a {@code link} that has the browser fetch a source early. */
  public Tag preload(String source) {
    String type = MediaTypes.of(source).orElse("");
    String use =
        switch (type) {
          case "text/css" -> "style";
          case "text/javascript" -> "script";
          case "text/vtt" -> "track";
          default ->
              Stream.of("image", "font", "audio", "video")
                  .filter(type::startsWith)
                  .findFirst()
                  .orElse("fetch");
        };
    return link("preload", source)
        .attr("as", use)
        .attr("type", type.isEmpty() ? null : type)
        .attr("crossorigin", use.equals("font") || use.equals("fetch"))
        .attr("nonce", use.equals("script") ? composer.view.nonce() : null);
  }

  /**
   * Returns the {@code link} by which readers discover a feed.
   *
   * @param format {@code atom}, {@code rss} or {@code json}
   */
  public Tag feed(String format, String href, String title) {
    String type = FEEDS.get(format);
    if (type == null) {
      throw new IllegalArgumentException("A feed is atom, rss or json, not \"" + format + "\".");
    }
    return Tag.of("link")
        .attr("rel", "alternate")
        .attr("type", type)
        .attr("title", title)
        .attr("href", href);
  }

  private Tag link(String relation, String source) {
    return Tag.of("link").attr("rel", relation).attr("href", path(source));
  }

  private Tag media(String element, String source, String[] alternatives) {
    return alternatives.length == 0
        ? Tag.of(element).attr("src", path(source))
        : offering(
            Tag.of(element),
            "src",
            Stream.concat(Stream.of(source), Stream.of(alternatives)).toList());
  }

  private Tag offering(Tag parent, String attribute, List<String> sources) {
    return parent.add(
        Html.join(
            sources.stream()
                .map(
                    source ->
                        Tag.of("source")
                            .attr(attribute, path(source))
                            .attr("type", MediaTypes.of(source).orElse(null)))
                .toList()));
  }

  private static String extended(String source, String extension) {
    return URL.matcher(source).lookingAt()
            || MediaTypes.of(source).filter(any -> source.contains(".")).isPresent()
        ? source
        : source + extension;
  }
}
