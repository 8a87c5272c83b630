package io.praxee.core.internal.binding.syntax;

import io.praxee.Doc;
import io.praxee.Upload;
import io.praxee.core.internal.binding.BindingSettings.Limits;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.http.MediaType;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses {@code multipart/form-data} into the tree of a form, with its files in a spool. */
public final class MultipartParser {
  @Doc("The characters of a multipart body's boundary.")
  private static final int LONGEST_BOUNDARY = 200;

  private static final Set<String> UNENCODED = Set.of("7bit", "8bit", "binary");

  private final PartReader reader;
  private final Spool spool;
  private final Limits limits;
  private final NestedKeys keys;
  private @Nullable Charset charset;
  private long textSize;

  public MultipartParser(BodyStream body, MediaType type, Spool spool, Budget budget) {
    String boundary = type.parameters().getOrDefault("boundary", "");
    if (boundary.isEmpty() || boundary.length() > LONGEST_BOUNDARY) {
      throw Cause.MULTIPART_BOUNDARY.refusal();
    }
    this.reader = new PartReader(body, boundary);
    this.spool = spool;
    this.limits = budget.limits();
    this.keys = new NestedKeys(budget);
    this.charset = Charsets.declaredIn(type);
  }

  public Node.Fields parse() {
    boolean more = reader.content((bytes, from, length) -> countText(length));
    for (int count = 1; more; count++) {
      if (count > limits.parts()) {
        throw Cause.TOO_MANY_PARTS.refusal(limits.parts());
      }
      more = part(reader.headers(limits.partHeaderSize()));
    }
    return keys.root();
  }

  private boolean part(Map<String, String> headers) {
    Disposition disposition = Disposition.parse(headers.getOrDefault("content-disposition", ""));
    String name = disposition.name();
    if (name == null || name.isEmpty()) {
      throw Cause.MULTIPART_NAME.refusal();
    }
    String encoding = headers.getOrDefault("content-transfer-encoding", "binary");
    if (!UNENCODED.contains(encoding.toLowerCase(Locale.ROOT))) {
      throw keys.locate(Cause.MULTIPART_ENCODING.refusal(Message.clip(encoding)), name);
    }
    Optional<MediaType> type = MediaType.parse(headers.getOrDefault("content-type", ""));
    return disposition.sentFileName() == null ? text(name, type) : file(name, disposition, type);
  }

  private boolean file(String name, Disposition disposition, Optional<MediaType> type) {
    Spool.Entry entry = spool.newEntry();
    boolean more = reader.content(entry);
    Upload upload =
        entry.finish(
            disposition.safeFileName(),
            type.map(MediaType::essence).orElse("application/octet-stream"));
    boolean untouchedInput = upload.size() == 0 && "".equals(disposition.sentFileName());
    keys.put(name, untouchedInput ? Node.Null.VALUE : new Node.File(upload));
    return more;
  }

  private boolean text(String name, Optional<MediaType> type) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    boolean more =
        reader.content(
            (bytes, from, length) -> {
              countText(length);
              content.write(bytes, from, length);
            });
    String text;
    try {
      text = Charsets.text(content.toByteArray(), type.map(Charsets::declaredIn).orElse(charset));
    } catch (Refusal refusal) {
      throw keys.locate(refusal, name);
    }
    if (name.equals("_charset_") && !text.isBlank()) {
      charset = Charsets.named(text.strip());
    }
    boolean json = type.filter(given -> given.syntax().equals("json")).isPresent();
    keys.put(name, json ? new Node.JsonText(text) : new Node.Text(text));
    return more;
  }

  private void countText(int length) {
    textSize += length;
    if (textSize > limits.bodySize()) {
      throw Cause.TEXT_PARTS_TOO_LARGE.refusal(limits.bodySize());
    }
  }
}
