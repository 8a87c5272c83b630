package io.praxee.core.internal.reply;

import io.praxee.core.internal.binding.ReplyFormat;
import io.praxee.core.internal.http.MediaType;
import io.praxee.plugin.Renderer;
import org.jspecify.annotations.Nullable;

/**
 * A media type that an action can answer in. With neither a syntax nor a renderer, the action makes
 * the text or the bytes itself.
 *
 * @param format the short name, which is also the path suffix
 * @param type the media type
 * @param contentType the header that announces it
 * @param syntax what writes values in it
 * @param renderer what a plugin makes it with
 */
public record Offer(
    String format,
    MediaType type,
    String contentType,
    @Nullable ReplyFormat syntax,
    @Nullable Renderer renderer) {
  /** Returns a copy whose header confirms a media type that names a version. */
  Offer announcedAs(MediaType versioned) {
    int parameters = contentType.indexOf(';');
    return new Offer(
        format,
        type,
        versioned.essence() + (parameters < 0 ? "" : contentType.substring(parameters)),
        syntax,
        renderer);
  }
}
