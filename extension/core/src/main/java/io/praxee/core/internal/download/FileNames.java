package io.praxee.core.internal.download;

import io.praxee.core.internal.http.PercentCoding;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a file's name means in a response. */
final class FileNames {
  static final String UNKNOWN_TYPE = "application/octet-stream";

  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Map<String, String> LETTERS =
      pairs("ß ss æ ae Æ AE œ oe Œ OE ø o Ø O đ d Đ D ð d Ð D þ th Þ Th ł l Ł L ı i");

  // Not the JDK's table, which differs from release to release.
  private static final Map<String, String> TYPES =
      pairs(
          """
      7z application/x-7z-compressed  aac audio/aac  atom application/atom+xml  avif image/avif
      bmp image/bmp  css text/css  csv text/csv  doc application/msword  epub application/epub+zip
      docx application/vnd.openxmlformats-officedocument.wordprocessingml.document
      flac audio/flac  gif image/gif  gz application/gzip  heic image/heic  htm text/html  html text/html
      ico image/vnd.microsoft.icon  ics text/calendar  jar application/java-archive  jpeg image/jpeg
      jpg image/jpeg  js text/javascript  json application/json  log text/plain  m4a audio/mp4
      md text/markdown  mjs text/javascript  mov video/quicktime  mp3 audio/mpeg  mp4 video/mp4
      odp application/vnd.oasis.opendocument.presentation  ods application/vnd.oasis.opendocument.spreadsheet
      odt application/vnd.oasis.opendocument.text  ogg audio/ogg  otf font/otf  pdf application/pdf
      png image/png  ppt application/vnd.ms-powerpoint
      pptx application/vnd.openxmlformats-officedocument.presentationml.presentation
      rtf application/rtf  svg image/svg+xml  tar application/x-tar  tif image/tiff  tiff image/tiff
      tsv text/tab-separated-values  ttf font/ttf  txt text/plain  vcf text/vcard  vtt text/vtt
      wasm application/wasm  wav audio/wav  webm video/webm  webp image/webp  woff font/woff
      woff2 font/woff2  xhtml application/xhtml+xml  xls application/vnd.ms-excel
      xlsx application/vnd.openxmlformats-officedocument.spreadsheetml.sheet
      xml application/xml  yaml application/yaml  yml application/yaml  zip application/zip
      """);

  private FileNames() {}

  static String mediaType(String name) {
    int dot = name.lastIndexOf('.');
    String type =
        dot < 0
            ? UNKNOWN_TYPE
            : TYPES.getOrDefault(name.substring(dot + 1).toLowerCase(Locale.ROOT), UNKNOWN_TYPE);
    return type.startsWith("text/") ? type + "; charset=UTF-8" : type;
  }

  /**
   * Writes a {@code Content-Disposition} of RFC 6266: the exact name, after one in ASCII for old
   * clients.
   */
  static String disposition(boolean inline, String name) {
    String kind = inline ? "inline" : "attachment";
    return name.isEmpty()
        ? kind
        : kind
            + "; filename=\""
            + PercentCoding.encode(ascii(name), " !#$+.^_`|~-")
            + "\"; filename*=UTF-8''"
            + PercentCoding.encode(name, "!#$&+.^_`|~-");
  }

  private static String ascii(String name) {
    return MARKS
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
        .replaceAll("")
        .codePoints()
        .mapToObj(
            point ->
                point < 128
                    ? Character.toString(point)
                    : LETTERS.getOrDefault(Character.toString(point), "?"))
        .collect(Collectors.joining());
  }

  private static Map<String, String> pairs(String text) {
    String[] words = text.strip().split("\\s+", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> words[2 * i + 1]));
  }
}
