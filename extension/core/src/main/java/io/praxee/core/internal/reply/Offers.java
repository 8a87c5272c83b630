package io.praxee.core.internal.reply;

import io.praxee.Reply;
import io.praxee.Representation;
import io.praxee.Writes;
import io.praxee.core.internal.binding.ReplyFormat;
import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.contract.ReturnShape;
import io.praxee.core.internal.http.AcceptHeader;
import io.praxee.core.internal.http.MediaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The media types of an action's successes, and the choice among them. */
public final class Offers {
  private final List<Offer> offers;
  private final List<MediaType> types;
  private final boolean binding;
  private final Map<String, Offer> byUsualHeader = new HashMap<>();

  private Offers(List<Offer> offers, boolean binding) {
    this.offers = List.copyOf(offers);
    this.types = offers.stream().map(Offer::type).toList();
    this.binding = binding;
    offers.forEach(offer -> byUsualHeader.putIfAbsent(offer.type().essence(), offer));
    if (!offers.isEmpty()) {
      byUsualHeader.put("", offers.get(0));
      byUsualHeader.put("*/*", offers.get(0));
    }
  }

  public static Offers of(ActionDraft action, List<ReplyFormat> formats) {
    ReturnShape returns = action.returns();
    Optional<Writes> writes =
        action.annotation(Writes.class).filter(any -> returns.kind() != ReturnShape.Kind.NONE);
    List<Offer> offers = new ArrayList<>();
    if (writes.isPresent()) {
      for (String declared : writes.get().value()) {
        declared(action, declared, formats).ifPresent(offers::add);
      }
    } else if (returns.kind() == ReturnShape.Kind.VALUE
        || returns.kind() == ReturnShape.Kind.UNKNOWN) {
      String vendor = vendorType(action);
      for (ReplyFormat format : formats) {
        if (!vendor.isEmpty() && format.mediaType().equals("application/" + format.name())) {
          declared(action, vendor + "+" + format.name(), formats).ifPresent(offers::add);
        }
        declared(action, format.mediaType(), formats).ifPresent(offers::add);
      }
    } else if (returns.kind() == ReturnShape.Kind.TEXT
        || returns.kind() == ReturnShape.Kind.BYTES) {
      String bytes =
          returns.representation().isEmpty()
              ? "application/octet-stream"
              : returns.representation();
      declared(action, returns.kind() == ReturnShape.Kind.TEXT ? "text/plain" : bytes, formats)
          .ifPresent(offers::add);
    }
    action.renderers().stream().filter(renderer -> !offers.contains(renderer)).forEach(offers::add);
    // Any other action may well choose its media type as it runs.
    return new Offers(offers, writes.isPresent() || returns.kind() == ReturnShape.Kind.VALUE);
  }

  private static String vendorType(ActionDraft action) {
    if (action.returns().kind() != ReturnShape.Kind.UNKNOWN) {
      return action.returns().representation();
    }
    return action
        .endpoint()
        .representation()
        .map(type -> type.getAnnotation(Representation.class))
        .map(Representation::value)
        .orElse("");
  }

  private static Optional<Offer> declared(
      ActionDraft action, String declared, List<ReplyFormat> formats) {
    MediaType type =
        MediaType.parse(declared).filter(parsed -> !parsed.essence().contains("*")).orElse(null);
    if (type == null) {
      action.mistake(
          "it answers in \""
              + declared
              + "\", which is no media type. Write one like application/json in @Writes or @Representation.");
      return Optional.empty();
    }
    Optional<Offer> rendered =
        action.renderers().stream()
            .filter(offer -> offer.type().essence().equals(type.essence()))
            .findFirst();
    if (rendered.isPresent()) {
      return rendered;
    }
    ReturnShape returns = action.returns();
    ReplyFormat syntax = syntaxOf(type, formats);
    if (syntax == null && returns.kind() == ReturnShape.Kind.VALUE) {
      action.mistake(
          "no format writes its result as "
              + type.essence()
              + ". Return text, bytes or a Body, add a Format bean, or change @Writes.");
    }
    boolean ofItems =
        returns.collection()
            && !returns.representation().isEmpty()
            && declared.startsWith(returns.representation());
    String name =
        syntax != null
            ? syntax.name()
            : type.subtype().equals("plain") ? "txt" : type.subtype().split("\\+", -1)[0];
    return Optional.of(
        new Offer(name, type, ofItems ? declared + "; type=collection" : declared, syntax, null));
  }

  static @Nullable ReplyFormat syntaxOf(MediaType type, List<ReplyFormat> formats) {
    return Stream.concat(
            formats.stream().filter(format -> format.mediaType().equals(type.essence())),
            formats.stream().filter(format -> format.name().equals(type.syntax())))
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns the offer for a path's suffix or else for the client's wishes; null if there is none.
   */
  public @Nullable Offer choose(String suffix, String accept, String version) {
    if (!suffix.isEmpty()) {
      return offers.stream()
          .filter(offer -> offer.format().equals(suffix))
          .findFirst()
          .orElse(null);
    }
    Offer usual = byUsualHeader.get(accept);
    if (usual != null || offers.isEmpty()) {
      return usual;
    }
    AcceptHeader wishes = new AcceptHeader(accept);
    int position = wishes.choose(types);
    if (position >= 0) {
      Offer offer = offers.get(position);
      return wishes.nameOf(offer.type(), version).map(offer::announcedAs).orElse(offer);
    }
    return binding || offers.get(0).renderer() != null ? null : offers.get(0);
  }

  /** Tells whether a client that accepts none of them is refused. */
  public boolean isBinding() {
    return binding;
  }

  public boolean varies() {
    return offers.size() > 1 || (offers.size() == 1 && offers.get(0).renderer() != null);
  }

  public List<String> formats() {
    return offers.stream().map(Offer::format).distinct().toList();
  }

  public List<String> mediaTypes() {
    return types.stream().map(MediaType::essence).toList();
  }

  public Reply<?> notAcceptable() {
    return Reply.notAcceptable()
        .detail(
            "The Accept header allows none of the media types of this address: "
                + String.join(", ", mediaTypes())
                + ".");
  }
}
