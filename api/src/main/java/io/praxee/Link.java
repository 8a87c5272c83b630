package io.praxee;

import java.net.URI;
import java.util.List;

/**
 * Something that a client can do next. {@link Hrefs#link} builds one from the contract; a
 * representation lists those that its state allows.
 *
 * <pre>{@code
 * Link publish = hrefs.link("publish", Posts.class, posts -> posts.publish(id));
 * }</pre>
 *
 * @param rel how the target relates to the resource, such as {@code self}
 * @param href the address
 * @param action the verb
 * @param types the media types of the payload or, for a read, of the answer
 */
@Doc("Something that the client can do next.")
public record Link(
    @Doc("How the target relates to this resource.") @Example("self") String rel,
    URI href,
    @Doc("The HTTP verb.") @Example("GET") String action,
    @Doc("The media types of the payload or, for a read, of the answer.")
        @Example("application/json")
        List<String> types) {
  /** Copies the media types. */
  public Link {
    types = List.copyOf(types);
  }
}
