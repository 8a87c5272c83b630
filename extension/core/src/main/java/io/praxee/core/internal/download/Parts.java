package io.praxee.core.internal.download;

import io.praxee.Body;
import io.praxee.core.internal.http.HeaderLine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;

/** Some ranges of a content, each after a text, and a text at the end. The texts are ASCII. */
record Parts(OpenContent content, List<ByteRange> ranges, List<String> heads, String tail)
    implements Body {
  static Parts single(OpenContent content, ByteRange range) {
    return new Parts(content, List.of(range), List.of(""), "");
  }

  /** Frames the ranges as {@code multipart/byteranges}. */
  static Parts multiple(
      OpenContent content, List<ByteRange> ranges, String mediaType, String boundary) {
    String start =
        "\r\n--"
            + boundary
            + "\r\nContent-Type: "
            + new HeaderLine("Content-Type", mediaType).value()
            + "\r\nContent-Range: ";
    return new Parts(
        content,
        ranges,
        ranges.stream()
            .map(range -> start + range.contentRange(content.size()) + "\r\n\r\n")
            .toList(),
        "\r\n--" + boundary + "--\r\n");
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    for (int i = 0; i < ranges.size(); i++) {
      out.write(heads.get(i).getBytes(StandardCharsets.US_ASCII));
      content.copy(ranges.get(i), out);
    }
    out.write(tail.getBytes(StandardCharsets.US_ASCII));
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.of(
        ranges.stream().mapToLong(ByteRange::length).sum()
            + heads.stream().mapToLong(String::length).sum()
            + tail.length());
  }
}
