package io.praxee.core.internal.binding.fault;

import java.util.List;

/** The built-in messages. A constant's name in lower case is its key in a translation. */
public enum Cause {
  REQUIRED("required", "Is required."),
  REQUIRED_WITH("required", "Is required when \"{0}\" is given."),
  REQUIRED_IF("required", "Is required when \"{0}\" is {1}."),
  REQUIRED_ONE_OF("required", "Is required, and must be one of {0}."),
  PAYLOAD_REQUIRED("required", "The request needs a body."),
  NOT_NULL("not_null", "Must not be null."),
  UNKNOWN("unknown", "\"{0}\" is not known here."),
  UNKNOWN_NEAR("unknown", "\"{0}\" is not known here. Did you mean \"{1}\"?"),
  DUPLICATE("duplicate", "\"{0}\" is given twice."),
  REPEATED("duplicate", "Is given more than once."),
  EXACTLY("exactly", "Give exactly {0} of {1}."),
  AT_LEAST("at_least", "Give at least {0} of {1}."),
  AT_MOST("at_most", "Give at most {0} of {1}."),
  INVALID("invalid", "Is not valid."),

  EXPECTED_OBJECT("type", "Expected an object."),
  EXPECTED_LIST("type", "Expected a list."),
  EXPECTED_TEXT("type", "Expected text."),
  EXPECTED_FILE("type", "Expected one file, sent as multipart/form-data."),
  EXPECTED_BOOLEAN("type", "Expected true or false."),
  EXPECTED_INTEGER("type", "Expected a whole number from {0} to {1}."),
  EXPECTED_BIG_INTEGER("type", "Expected a whole number of at most {0} digits."),
  EXPECTED_NUMBER("type", "Expected a number such as 12.5, of a size up to {0}."),
  EXPECTED_ONE_OF("enum", "Expected one of {0}."),
  EXPECTED_CHARACTER("format", "Expected a single character."),
  EXPECTED_UUID("format", "Expected a UUID, such as {0}."),
  EXPECTED_URI("format", "Expected a URI, such as {0}."),
  EXPECTED_BASE64("format", "Expected Base64, such as {0}."),
  EXPECTED_DATE("format", "Expected a date as YYYY-MM-DD, such as {0}."),
  EXPECTED_TIME("format", "Expected a time of day, such as {0}."),
  EXPECTED_MOMENT("format", "Expected an ISO 8601 date and time, such as {0}."),
  EXPECTED_LOCAL_MOMENT(
      "format", "Expected an ISO 8601 date and time with no offset, such as {0}."),
  EXPECTED_DURATION("format", "Expected an ISO 8601 duration, such as {0}."),
  EXPECTED_LIKE("format", "Expected a value such as {0}."),
  EXPECTED_PARTS("format", "Expected the form {0}."),
  EXPECTED("format", "Expected {0}."),
  UNREADABLE("format", "Is not in the expected format."),

  NULL("null", "Must be null."),
  NOT_BLANK("not_blank", "Must not be blank."),
  NOT_EMPTY("not_empty", "Must not be empty."),
  TRUE("assert_true", "Must be true."),
  FALSE("assert_false", "Must be false."),
  TOO_SHORT("size", "Must have a length of at least {0}."),
  TOO_LONG("size", "Must have a length of at most {0}."),
  TOO_FEW("size", "The number of items must be at least {0}."),
  TOO_MANY("size", "The number of items must be at most {0}."),
  TOO_SMALL("size", "The number of bytes must be at least {0}."),
  TOO_BIG("size", "The number of bytes must be at most {0}."),
  MIN("min", "Must be at least {0}."),
  ABOVE("min", "Must be greater than {0}."),
  MAX("max", "Must be at most {0}."),
  BELOW("max", "Must be less than {0}."),
  DIGITS("digits", "Must have at most {0} digits before the point and {1} after it."),
  PATTERN("pattern", "Must match {0}."),
  EQUAL_TO("equal_to", "Must be \"{0}\"."),
  EMAIL("email", "Must be an email address."),
  PAST("past", "Must be in the past."),
  PAST_OR_PRESENT("past", "Must not be in the future."),
  FUTURE("future", "Must be in the future."),
  FUTURE_OR_PRESENT("future", "Must not be in the past."),

  JSON_SYNTAX("malformed", "The JSON is malformed at line {0}, column {1}: expected {2}."),
  JSON_COMMENT("malformed", "JSON has no comments, but there is one at line {0}, column {1}."),
  JSON_TRAILING_COMMA(
      "malformed", "JSON allows no trailing comma, but one stands before line {0}, column {1}."),
  JSON_CONTROL(
      "malformed", "A JSON string has an unescaped control character at line {0}, column {1}."),
  JSON_SURROGATE(
      "malformed", "A JSON string has half of a surrogate pair at line {0}, column {1}."),
  JSON_ENDS_EARLY("malformed", "The JSON ends before it is complete."),
  XML_SYNTAX("malformed", "The XML is not well-formed at line {0}, column {1}."),
  XML_DOCTYPE("malformed", "XML with a document type declaration (DTD) is not accepted."),
  XML_MIXED("malformed", "The element \"{0}\" has both text and other content."),
  BODY_SYNTAX("malformed", "The body is not valid {0}. {1}"),
  BODY_ENDS_EARLY("malformed", "The body ends before it is complete."),
  PERCENT_ESCAPE(
      "malformed", "A percent sign is not followed by two hexadecimal digits. Send it as %25."),
  KEY_BRACKETS("malformed", "The brackets of the key \"{0}\" do not pair up."),
  KEY_CONFLICT("conflict", "The key \"{0}\" needs another shape than an earlier key gave it."),
  MULTIPART_BOUNDARY("malformed", "The Content-Type of a multipart body needs a boundary."),
  MULTIPART_SYNTAX(
      "malformed",
      "The multipart body does not follow its boundary, with CRLF at each line's end."),
  MULTIPART_NAME("malformed", "A part has no Content-Disposition with a name."),
  MULTIPART_ENCODING(
      "malformed",
      "The Content-Transfer-Encoding \"{0}\" is not supported. Send the bytes as they are."),
  ENCODING(
      "encoding",
      "The text is not valid {0}. Send UTF-8, or declare a body's charset in Content-Type."),

  EXPECTED_POINTER("format", "Expected a JSON Pointer, such as /tags/0."),
  PATCH_INTO_ITSELF("malformed", "A value cannot be moved into itself."),
  PATCH_NO_VALUE("conflict", "There is no value at \"{0}\"."),
  PATCH_NO_PLACE("conflict", "There is no place for a value at \"{0}\"."),
  PATCH_TEST("conflict", "The value at \"{0}\" is not the one that the patch expects."),
  PATCH_TOO_LARGE("too_large", "The patch copies more than {0} characters."),

  TOO_DEEP("too_deep", "Values are nested more than {0} levels deep."),
  TOO_MANY_KEYS("too_many", "There are more than {0} keys."),
  TOO_MANY_VALUES("too_many", "There are more than {0} values."),
  NUMBER_TOO_LONG("too_long", "A number, or its exponent, is beyond the limit of {0} digits."),
  PART_HEADERS_TOO_LONG("too_long", "The headers of a part have more than {0} bytes."),

  BODY_TOO_LARGE("too_large", "The body has more than {0} bytes."),
  TEXT_PARTS_TOO_LARGE("too_large", "The parts that are no files have more than {0} bytes."),
  TOO_MANY_PARTS("too_large", "The body has more than {0} parts."),

  MEDIA_TYPE("unsupported", "The body is {0}, but this action takes {1}."),
  NO_MEDIA_TYPE("unsupported", "The body has no Content-Type. This action takes {0}."),
  MISLABELLED(
      "unsupported", "The body is labelled {0}, but it looks like {1}. This action takes {2}."),
  MULTIPART_FOR_RAW(
      "unsupported", "This action takes the file itself as the body, not a multipart form."),
  CHARSET("unsupported", "The charset \"{0}\" is not supported. Send UTF-8."),
  CONTENT_ENCODING(
      "unsupported", "The Content-Encoding \"{0}\" is not supported. Send the body as it is.");

  private final String code;
  private final String english;

  Cause(String code, String english) {
    this.code = code;
    this.english = english;
  }

  public Message with(Object... arguments) {
    return new Message.Standard(this, List.of(arguments));
  }

  /** Returns an exception that ends the reading. */
  public Refusal refusal(Object... arguments) {
    int status =
        switch (code) {
          case "too_large" -> 413;
          case "unsupported" -> 415;
          default -> 400;
        };
    return new Refusal(status, with(arguments));
  }

  String code() {
    return code;
  }

  String english() {
    return english;
  }
}
