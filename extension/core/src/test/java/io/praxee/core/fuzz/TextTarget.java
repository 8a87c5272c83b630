package io.praxee.core.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Input;
import io.praxee.Params;
import io.praxee.core.internal.binding.ActionBinder;
import io.praxee.core.internal.binding.Bench;
import io.praxee.core.internal.binding.fault.Languages;
import io.praxee.core.internal.binding.syntax.Disposition;
import io.praxee.schema.Shape;
import jakarta.validation.constraints.Email;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The small parsers of binding: scalars, email addresses, filters, file names and languages. */
final class TextTarget implements FuzzTarget {
  private static final List<Class<?>> TYPES =
      List.of(
          Byte.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          Float.class,
          Double.class,
          BigDecimal.class,
          Boolean.class,
          Character.class,
          UUID.class,
          URI.class,
          Currency.class,
          Locale.class,
          byte[].class,
          Instant.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Date.class,
          LocalDateTime.class,
          LocalDate.class,
          LocalTime.class,
          OffsetTime.class,
          Year.class,
          YearMonth.class,
          MonthDay.class,
          Duration.class,
          Period.class,
          ZoneId.class,
          ZoneOffset.class,
          Orders.State.class,
          Orders.Seat.class);

  record Contact(@Email String email) {}

  interface Contacts {
    void find(@Params Contact contact);
  }

  private final Orders orders = new Orders();
  private final ActionBinder contacts = orders.bench.action(Contacts.class, "find");
  private final List<Shape.Scalar> scalars =
      TYPES.stream()
          .map(type -> (Shape.Scalar) orders.bench.binding.writer(type).schema().shape())
          .toList();
  private final Input tree =
      (Input)
          Bench.post(
              orders.untyped, "application/json", "{\"a\":1,\"b\":[{\"c\":2}],\"d\":{\"e\":[3]}}");
  private final Languages languages = new Languages(getClass().getClassLoader());

  @Override
  public List<String> seeds() {
    return Stream.concat(
            scalars.stream().flatMap(scalar -> scalar.example().stream()),
            Stream.of(
                "2024-03-02 14:30:00,5 0530[Asia/Kolkata]",
                "1824-03-02T14:30:00[Asia/Kolkata]",
                "Sat, 2 Mar 2024 14:30:00 GMT",
                "-1.5e10",
                "a, b[]{c}, d{*}",
                "pt-BR, en;q=0.5",
                "a.b+c@münchen.example",
                "\"a b\"@[127.0.0.1]",
                "a@[IPv6:2001:db8::1]",
                "form-data; name=\"a\\\"\"; filename*=UTF-8''..%2Fa"))
        .toList();
  }

  @Override
  public void check(byte[] input) {
    String text = new String(input, UTF_8);
    scalars.forEach(
        scalar -> scalar.parse(text).ifPresent(value -> isStable(scalar, scalar.text(value))));
    assertThat(Disposition.parse(text).safeFileName())
        .doesNotContain("/", "\\", "\0")
        .isNotEqualTo("..");
    languages.choose(List.of(text));
    // Validators differ on the many spellings of an IPv6 address.
    if (!text.isBlank() && !text.toLowerCase(Locale.ROOT).contains("[ipv6")) {
      assertThat(
              Bench.query(contacts, "email=" + URLEncoder.encode(text, UTF_8)) instanceof Contact)
          .isEqualTo(Bench.validator().validate(new Contact(text)).isEmpty());
    }
    try {
      assertThat(tree.permit(text).keys()).isSubsetOf(tree.keys());
    } catch (IllegalArgumentException malformed) {
      assertThat(malformed).hasMessageContaining("is malformed at position");
    }
  }

  /**
   * A value's own text gives that text again, unless it has outgrown a limit on years or digits.
   */
  private static void isStable(Shape.Scalar scalar, String written) {
    boolean mayOutgrow =
        scalar.type() == BigDecimal.class
            || (scalar.format().equals(Optional.of("date-time"))
                && !Character.isDigit(written.charAt(0)));
    Optional<String> again = scalar.parse(written).map(scalar::text);
    if (again.isPresent() || !mayOutgrow) {
      assertThat(again).as("%s", scalar.type()).contains(written);
    }
  }
}
