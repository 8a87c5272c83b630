package io.praxee.web.internal.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a request's headers say about its body, and about the answer that it wants. */
public final class MediaTypes {
  public static final String FORM = "application/x-www-form-urlencoded";
  public static final String MULTIPART = "multipart/form-data";

  // What the JDK's HttpURLConnection sends for a caller that set nothing.
  private static final String JAVA_DEFAULT = "text/html, image/gif, image/jpeg,";
  private static final Pattern WEIGHT = Pattern.compile(";\\s*q=([01](?:\\.[0-9]{0,3})?)");

  private MediaTypes() {}

  public static String essence(String mediaType) {
    int semicolon = mediaType.indexOf(';');
    return (semicolon < 0 ? mediaType : mediaType.substring(0, semicolon))
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  public static boolean hasFields(String contentType) {
    String type = essence(contentType);
    return type.equals(FORM) || type.equals(MULTIPART);
  }

  /** Tells whether the client names HTML, and likes it better than JSON. */
  public static boolean wantsPage(String accept) {
    double html = 0;
    double json = 0;
    for (String range : accept.toLowerCase(Locale.ROOT).split(",", -1)) {
      Matcher given = WEIGHT.matcher(range);
      double weight = given.find() ? Double.parseDouble(given.group(1)) : 1;
      String type = essence(range);
      if (type.equals("text/html")) {
        html = weight;
      } else if (type.endsWith("json")) {
        json = Math.max(json, weight);
      }
    }
    return html > json && !accept.startsWith(JAVA_DEFAULT);
  }
}
