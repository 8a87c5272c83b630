package io.praxee.core.internal.download;

import io.praxee.Body;
import io.praxee.Doc;
import io.praxee.Download;
import io.praxee.Example;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.IncomingRequest;
import io.praxee.OutgoingResponse;
import io.praxee.Reply;
import io.praxee.core.internal.conditional.ConditionalRequests;
import io.praxee.core.internal.conditional.Validators;
import io.praxee.core.internal.http.MediaType;
import io.praxee.core.internal.http.Verbs;
import io.praxee.internal.Downloadable;
import io.praxee.model.ResponseHeader;
import io.praxee.plugin.ActionDefinition;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns a response whose body is a {@link Download} into the one that its request asks for. */
public final class Downloads {
  /** What a request for a download may send, for the documentation. */
  public record Ranges(
      @Header("Range") @Doc("The part to send.") @Example("bytes=0-1023") @Nullable String range,
      @Header("If-Range")
          @Doc(
              "The `ETag` or `Last-Modified` of the parts that the client has. If it is out of date, the whole is sent.")
          @Example("\"7\"")
          @Nullable String ifRange) {}

  private final int mostRanges;

  public Downloads(int mostRanges) {
    this.mostRanges = mostRanges;
  }

  /** Declares what an action that returns a download can answer. */
  public static void describe(ActionDefinition action) {
    if (action.bodyType() != Download.class) {
      return;
    }
    action.addResponse(404, "There is no such file.");
    action.addResponseHeader(
        200,
        new ResponseHeader(
            "Content-Disposition", false, "", "Whether to show or to save it, and its name."));
    if (Verbs.reads(action)) {
      ConditionalRequests.describeRead(action);
      action.addParams(Ranges.class);
      action.addResponse(206, "The ranges that were asked for.");
      action.addResponse(416, "No range lies within the content.");
      action.addResponseHeader(
          200,
          new ResponseHeader("Accept-Ranges", false, "", "`bytes`, if parts can be asked for."));
      action.addResponseHeader(
          206,
          new ResponseHeader(
              "Content-Range", false, "", "The position of a single range, and the whole size."));
      action.addResponseHeader(
          416, new ResponseHeader("Content-Range", true, "", "The whole size."));
    }
  }

  public void answer(Exchange exchange, Downloadable download) throws IOException {
    OutgoingResponse response = exchange.response();
    IncomingRequest request = exchange.request();
    OpenContent content = OpenContent.of(download.content()).orElse(null);
    if (content == null) {
      response.set(Reply.notFound().detail("There is no such file."));
      return;
    }
    exchange.onClose(content::close);
    boolean conditional = response.status() == 200 && Verbs.isRead(request.method());
    if (conditional && response.header("ETag").isEmpty()) {
      download
          .revision()
          .or(content::revision)
          .ifPresent(revision -> Validators.of(revision, "").addTo(response));
    }
    Validators validators = Validators.in(response);
    Reply<?> refusal = conditional ? validators.refusal(request) : null;
    if (refusal != null && refusal.status() == 304) {
      response.status(304).body(null);
      return;
    }
    List<ByteRange> ranges =
        conditional && request.method().equals("GET") && validators.allowRange(request)
            ? request
                .header("Range")
                .flatMap(header -> ByteRange.parse(header, content.size(), mostRanges))
                .orElse(null)
            : null;
    if (refusal != null) {
      response.set(refusal);
    } else if (ranges != null && ranges.isEmpty()) {
      response.set(
          Reply.rangeNotSatisfiable()
              .header("Content-Range", "bytes */" + content.size())
              .detail("No range lies within the " + content.size() + " bytes of the content."));
    } else {
      if (!request.method().equals("HEAD")) {
        content.open();
      }
      if (conditional) {
        response.header("Accept-Ranges", content.size() < 0 ? "none" : "bytes");
      }
      send(response, content, ranges, describe(response, download));
    }
  }

  /** Sets the headers about the file, and returns its media type. */
  private static String describe(OutgoingResponse response, Downloadable download) {
    String type =
        !download.mediaType().isEmpty()
            ? download.mediaType()
            : response
                .mediaType()
                .filter(chosen -> !chosen.equals(FileNames.UNKNOWN_TYPE))
                .orElseGet(() -> FileNames.mediaType(download.fileName()));
    response
        .mediaType(type)
        .header(
            "Content-Disposition", FileNames.disposition(download.isInline(), download.fileName()))
        .header("X-Content-Type-Options", "nosniff");
    boolean runsScripts =
        MediaType.parse(type)
            .filter(parsed -> Set.of("html", "xml", "xsl").contains(parsed.syntax()))
            .isPresent();
    if (download.isInline() && runsScripts) {
      // It may be a user's upload, and would act with the application's origin.
      response.addHeader("Content-Security-Policy", "sandbox");
    }
    return type;
  }

  private static void send(
      OutgoingResponse response,
      OpenContent content,
      @Nullable List<ByteRange> ranges,
      String type) {
    if (ranges == null) {
      response.body(
          content.size() < 0
              ? (Body) out -> content.open().transferTo(out)
              : Parts.single(content, new ByteRange(0, content.size() - 1)));
    } else if (ranges.size() == 1) {
      response
          .status(206)
          .header("Content-Range", ranges.get(0).contentRange(content.size()))
          .body(Parts.single(content, ranges.get(0)));
    } else {
      String boundary = UUID.randomUUID().toString();
      response
          .status(206)
          .mediaType("multipart/byteranges; boundary=" + boundary)
          .body(
              Parts.multiple(
                  content, content.seeks() ? ranges : ByteRange.joined(ranges), type, boundary));
    }
  }
}
