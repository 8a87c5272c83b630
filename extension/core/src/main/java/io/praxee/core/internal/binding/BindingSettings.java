package io.praxee.core.internal.binding;

import io.praxee.Default;
import io.praxee.Doc;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The settings of binding. */
public record BindingSettings(Limits limits, Choices input) {
  /** How much a request may hold. */
  public record Limits(
      @Doc("The bytes of a body that is parsed, and of a multipart body's text parts together.")
          @Default("10485760")
          @Positive
          @Max(1 << 30)
          int bodySize,
      @Doc("The bytes of a multipart body, or of a body that is taken as an upload.")
          @Default("104857600")
          @Positive
          long uploadSize,
      @Doc("The parts of a multipart body.") @Default("1000") @Positive int parts,
      @Doc("The bytes of one part's headers.") @Default("8192") @Positive int partHeaderSize,
      @Doc("The levels of nesting in a body.") @Default("100") @Positive @Max(500) int depth,
      @Doc("The segments of a query's or a form's key, such as a[b][c].")
          @Default("32")
          @Positive
          @Max(500)
          int keyDepth,
      @Doc("The keys of a query, a form or one object, and the items of a set.")
          @Default("10000")
          @Positive
          int keys,
      @Doc("The values of a body, nested ones included.") @Default("500000") @Positive int values,
      @Doc("The characters of a number, and the size of its exponent.") @Default("400") @Positive
          int numberLength,
      @Doc("The errors that one reply lists.") @Default("100") @Positive int errors,
      @Doc("The operations of a JSON Patch.") @Default("1000") @Positive int patchOperations) {}

  /** How input is read. */
  public record Choices(
      @Doc("Whether unknown attributes of a payload are ignored instead of refused.")
          @Default("false")
          boolean ignoreUnknownAttributes,
      @Doc("Whether unknown query keys are refused instead of ignored.") @Default("false")
          boolean refuseUnknownParams,
      @Doc("The keys of a query or a form that are never unknown.")
          @Default(
              "[\"api_version\", \"_method\", \"_csrf\", \"authenticity_token\", \"_charset_\"]")
          List<String> reservedKeys,
      @Doc("The time zone of a moment that is sent with no offset.") @Default("UTC")
          String timeZone,
      @Doc(
              "The folder for uploads while a request lasts. By default it is the JVM's temporary one.")
          Optional<Path> uploadFolder) {}
}
