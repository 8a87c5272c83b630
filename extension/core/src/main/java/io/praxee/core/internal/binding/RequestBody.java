package io.praxee.core.internal.binding;

import io.praxee.Format;
import io.praxee.Upload;
import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.Syntaxes.Parsing;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.syntax.BodyStream;
import io.praxee.core.internal.binding.syntax.Charsets;
import io.praxee.core.internal.binding.syntax.Disposition;
import io.praxee.core.internal.binding.syntax.FormParser;
import io.praxee.core.internal.binding.syntax.JsonReader;
import io.praxee.core.internal.binding.syntax.MultipartParser;
import io.praxee.core.internal.binding.syntax.Spool;
import io.praxee.core.internal.binding.syntax.XmlParser;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Numerals;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.http.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The body of one request. It is read once, however many ask for it. */
final class RequestBody implements AutoCloseable {
  private static final MediaType PLAIN_JSON = new MediaType("application", "json", Map.of());
  private static final Pattern MARKUP = Pattern.compile("\\s*(?:(\\{|\\[\\s*[{\"])|<[?A-Za-z])");
  private static final int LONGEST_LENGTH = 18;

  private final RawInput raw;
  private final BindingSettings settings;
  private final Syntaxes syntaxes;
  private final String contentType;
  private final @Nullable MediaType type;
  private final @Nullable Parsing parsing;
  private final String encoding;
  private final long length;
  private @Nullable InputStream in;
  private @Nullable Boolean empty;
  private byte @Nullable [] bytes;
  private @Nullable Node tree;
  private @Nullable Spool spool;
  private @Nullable RuntimeException failure;

  RequestBody(RawInput raw, BindingSettings settings, Syntaxes syntaxes) {
    this.raw = raw;
    this.settings = settings;
    this.syntaxes = syntaxes;
    this.contentType = header(raw, "Content-Type");
    this.type =
        contentType.equals("application/json")
            ? PLAIN_JSON
            : MediaType.parse(contentType).orElse(null);
    this.parsing = type == null ? null : syntaxes.parsing(type);
    this.encoding = header(raw, "Content-Encoding");
    String declared = header(raw, "Content-Length");
    // A filter may have inflated an encoded body, so its length says nothing.
    this.length =
        encoding.isEmpty() && declared.length() <= LONGEST_LENGTH && Numerals.isWhole(declared)
            ? Long.parseLong(declared)
            : -1;
  }

  private static String header(RawInput raw, String name) {
    List<String> lines = raw.headerLines(name);
    return lines.isEmpty() ? "" : lines.get(0).strip();
  }

  @Nullable MediaType type() {
    return type;
  }

  @Nullable Parsing parsing() {
    return parsing;
  }

  Dialect dialect() {
    return parsing == null ? Dialect.TYPED : parsing.dialect;
  }

  boolean isEmpty() {
    if (empty == null) {
      empty = length < 0 ? once(this::probe) : length == 0;
    }
    return empty;
  }

  private boolean probe() {
    try {
      PushbackInputStream probed = new PushbackInputStream(raw.body());
      in = probed;
      int first = probed.read();
      if (first >= 0) {
        probed.unread(first);
      }
      return first < 0;
    } catch (IOException broken) {
      throw Cause.BODY_ENDS_EARLY.refusal();
    }
  }

  private BodyStream stream(long limit) {
    if (length > limit) {
      throw Cause.BODY_TOO_LARGE.refusal(limit);
    }
    try {
      InputStream body = in == null ? raw.body() : in;
      // A body in memory is whole, and the filter that put it there may have changed its length.
      return new BodyStream(body, body instanceof ByteArrayInputStream ? -1 : length, limit);
    } catch (IOException broken) {
      throw Cause.BODY_ENDS_EARLY.refusal();
    }
  }

  byte[] bytes() {
    if (bytes == null) {
      bytes = once(() -> stream(limits().bodySize()).readAll());
    }
    return bytes;
  }

  String text() {
    return Charsets.text(bytes(), charset());
  }

  Upload upload() {
    String fileName = Disposition.parse(header(raw, "Content-Disposition")).safeFileName();
    return once(
        () ->
            spool()
                .store(
                    stream(limits().uploadSize()),
                    fileName,
                    type == null ? "application/octet-stream" : type.essence()));
  }

  JsonReader json() {
    return new JsonReader(Charsets.toUtf8(bytes(), charset()), new Budget(limits()));
  }

  /** Parses the body. {@code accepted} is what a refusal offers instead. */
  Node tree(List<String> accepted) {
    if (parsing == null) {
      throw unsupported(accepted);
    }
    if (tree == null) {
      tree = once(() -> parse(accepted));
    }
    return tree;
  }

  private Node parse(List<String> accepted) {
    Budget budget = new Budget(limits());
    MediaType given = Objects.requireNonNull(type);
    return switch (Objects.requireNonNull(parsing)) {
      case JSON -> json().document();
      case XML -> XmlParser.parse(bytes(), charset(), budget);
      case FORM -> form(accepted, budget);
      case MULTIPART ->
          new MultipartParser(stream(limits().uploadSize()), given, spool(), budget).parse();
      case ADDED -> added(Objects.requireNonNull(syntaxes.addedReader(given)), budget);
    };
  }

  /** curl labels any body as a form unless it is told otherwise. */
  private Node form(List<String> accepted, Budget budget) {
    byte[] body = bytes();
    Matcher markup =
        MARKUP.matcher(new String(body, 0, Math.min(body.length, 64), StandardCharsets.ISO_8859_1));
    if (markup.lookingAt()) {
      throw Cause.MISLABELLED.refusal(
          Syntaxes.FORM, markup.group(1) == null ? "XML" : "JSON", String.join(", ", accepted));
    }
    return FormParser.body(body, charset(), budget);
  }

  private Node added(Format.Reader reader, Budget budget) {
    byte[] body = bytes();
    try {
      return Plain.toNode(
          reader.read(body, Objects.requireNonNullElse(charset(), StandardCharsets.UTF_8)), budget);
    } catch (IllegalArgumentException | IOException malformed) {
      boolean forClient =
          malformed.getClass() == IllegalArgumentException.class && malformed.getMessage() != null;
      throw Cause.BODY_SYNTAX.refusal(
          reader.mediaType(),
          forClient ? Message.clip(String.valueOf(malformed.getMessage())) : "");
    }
  }

  Refusal unsupported(List<String> accepted) {
    String listed = String.join(", ", accepted);
    if (type != null && type.type().equals("multipart") && accepted.contains("*/*")) {
      return Cause.MULTIPART_FOR_RAW.refusal();
    }
    return contentType.isEmpty()
        ? Cause.NO_MEDIA_TYPE.refusal(listed)
        : Cause.MEDIA_TYPE.refusal(
            Message.clip(type == null ? contentType : type.essence()), listed);
  }

  /** Names the likelier cause where a body that could not be parsed is still compressed. */
  Refusal explain(Refusal refusal) {
    boolean encoded = !encoding.isEmpty() && !encoding.equalsIgnoreCase("identity");
    return encoded && refusal.status() == 400
        ? Cause.CONTENT_ENCODING.refusal(Message.clip(encoding))
        : refusal;
  }

  /** A stream that has failed is not read again: whoever comes later gets the same failure. */
  private <T> T once(Supplier<T> read) {
    if (failure != null) {
      throw failure;
    }
    try {
      return read.get();
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private @Nullable Charset charset() {
    return type == null ? null : Charsets.declaredIn(type);
  }

  private Limits limits() {
    return settings.limits();
  }

  private Spool spool() {
    if (spool == null) {
      spool = new Spool(settings.input().uploadFolder());
    }
    return spool;
  }

  @Override
  public void close() {
    if (spool != null) {
      spool.close();
    }
  }
}
