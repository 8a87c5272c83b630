package io.praxee.core.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Payload;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The compiled constraints accept and refuse the same values as Hibernate Validator. */
@Tag("rule:constraints-agree")
class ConstraintAgreementTest {
  private static final int ROUNDS = 400;

  record Numbers(
      @Min(-2) @Max(3) byte small,
      @Positive short positive,
      @PositiveOrZero @Digits(integer = 1, fraction = 0) int digit,
      @Negative long negative,
      @NegativeOrZero BigInteger big,
      @DecimalMin("-1.5") @DecimalMax(value = "2", inclusive = false) long between,
      @DecimalMin(value = "0.1", inclusive = false) @DecimalMax("2.5") BigDecimal exact,
      @Digits(integer = 1, fraction = 1) BigDecimal money,
      @Min(0) @DecimalMax("0.1") double ratio,
      @DecimalMin("0.1") @Max(2) float rough,
      @Digits(integer = 2, fraction = 1) double measured,
      @Positive double above,
      @NegativeOrZero float below,
      @PositiveOrZero double notBelow,
      @Negative Double under) {}

  record Texts(
      @NotBlank String notBlank,
      @NotEmpty String notEmpty,
      @Size(min = 2, max = 4) String sized,
      @Pattern(regexp = "[a-z]+\\.?") String lower,
      @Pattern(
              regexp = "a.*",
              flags = {Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.DOTALL})
          @Pattern(regexp = "[^@]*")
          String twice,
      @Email String email,
      @Email(regexp = ".*\\.b") String narrowEmail,
      @Min(1) @DecimalMax("10.5") String numeric,
      @Digits(integer = 2, fraction = 1) String digits,
      @Null @Nullable String nothing,
      @NotNull @Nullable String something) {}

  record Others(
      @AssertTrue boolean yes,
      @AssertFalse Boolean no,
      @Size(min = 1, max = 2) List<@NotBlank String> list,
      @NotEmpty Set<@Positive Integer> set,
      @Size(max = 1) Map<@Size(max = 2) String, @Min(0) Long> map,
      @Size(min = 2) int[] array,
      Optional<@Size(max = 2) String> optional,
      @Past Instant past,
      @Future OffsetDateTime future,
      @PastOrPresent LocalDate day,
      @FutureOrPresent LocalDateTime local,
      @Past ZonedDateTime zoned,
      @FutureOrPresent Year year,
      @PastOrPresent YearMonth month) {}

  interface Actions {
    void numbers(@Payload Numbers value);

    void texts(@Payload Texts value);

    void others(@Payload Others value);
  }

  private final Random random = new Random(3);
  private final Bench bench = new Bench();

  @Test
  void onNumbers() {
    agree(
        "numbers",
        () ->
            new Numbers(
                (byte) whole(),
                (short) whole(),
                whole(),
                whole(),
                BigInteger.valueOf(whole()),
                whole(),
                decimal(),
                decimal(),
                real(),
                (float) real(),
                real(),
                real(),
                (float) real(),
                real(),
                real()));
  }

  @Test
  void onTexts() {
    agree(
        "texts",
        () ->
            new Texts(
                text(),
                text(),
                text(),
                text(),
                text(),
                email(),
                email(),
                numeric(),
                numeric(),
                maybe(text()),
                maybe(text())));
  }

  @Test
  void onTheOtherTypes() {
    agree(
        "others",
        () ->
            new Others(
                random.nextBoolean(),
                random.nextBoolean(),
                some(this::text),
                Set.copyOf(some(this::whole)),
                some(this::text).stream()
                    .distinct()
                    .collect(Collectors.toMap(key -> key, key -> (long) whole())),
                some(this::whole).stream().mapToInt(item -> item).toArray(),
                Optional.ofNullable(maybe(text())),
                moment().toInstant(),
                moment().toOffsetDateTime(),
                moment().toLocalDate(),
                moment().toLocalDateTime(),
                moment(),
                Year.from(moment()),
                YearMonth.from(moment())));
  }

  /** Hibernate Validator takes it for a negative number. */
  @Test
  void exceptThatNegativeZeroIsZero() {
    Object outcome =
        Bench.post(
            bench.action(Actions.class, "numbers"),
            "application/json",
            "{\"notBelow\":-0.0,\"under\":-0.0}");
    assertThat(Bench.errors(outcome)).contains("/under max").doesNotContain("/notBelow min");
  }

  private void agree(String name, Supplier<Record> values) {
    ActionBinder action = bench.action(Actions.class, name);
    Map<String, Integer> refusals = new HashMap<>();
    int attributes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Record value = values.get();
      String json = bench.write(value, "json");
      List<String> ours =
          Bench.errors(Bench.post(action, "application/json", json)).stream()
              .map(error -> error.split("[/ ]")[1])
              .distinct()
              .sorted()
              .toList();
      List<String> theirs =
          Bench.validator().validate(value).stream()
              .map(violation -> violation.getPropertyPath().iterator().next().getName())
              .distinct()
              .sorted()
              .toList();
      assertThat(ours).as(json).isEqualTo(theirs);
      ours.forEach(attribute -> refusals.merge(attribute, 1, Integer::sum));
      attributes = value.getClass().getRecordComponents().length;
    }
    assertThat(refusals)
        .as("Each attribute is sometimes valid and sometimes not")
        .hasSize(attributes)
        .doesNotContainValue(ROUNDS);
  }

  private int whole() {
    return random.nextInt(25) - 12;
  }

  private BigDecimal decimal() {
    return BigDecimal.valueOf(
        pick(0, 1, -1, 10, 25, 100, whole(), random.nextInt(300)), random.nextInt(4) - 1);
  }

  private double real() {
    return pick(
        decimal().doubleValue(),
        decimal().doubleValue(),
        Math.nextUp(decimal().floatValue()) * 1.0);
  }

  private String text() {
    return pieces("a", "A", "b", " ", "\n", "\u00a0", "\u2003", "\u0001", ".", "@", "é", "😀");
  }

  private String numeric() {
    return pick(decimal().toString(), pieces("1", "0", ".", "-", "+", "e", " "));
  }

  private String email() {
    return pick(
            "a",
            pieces("a", ".", "\"", "+", " ", "é", "\\", "@"),
            "a".repeat(64 + random.nextInt(2)))
        + pick("@", "@", "@", "")
        + pick(
            "a.b",
            pieces("a", ".b", "-", ".", "é", "_"),
            "[1.2.3.4]",
            "[IPv6:2001:db8::1]",
            "a".repeat(63 + random.nextInt(2)) + ".b");
  }

  /** Stays clear of the present, which would pass between the two verdicts. */
  private ZonedDateTime moment() {
    return ZonedDateTime.of(
        pick(1999, 2999),
        1 + random.nextInt(12),
        1,
        random.nextInt(24),
        0,
        0,
        0,
        ZoneOffset.ofHours(whole()));
  }

  private String pieces(String... alphabet) {
    return Stream.generate(() -> pick(alphabet))
        .limit(random.nextInt(6))
        .collect(Collectors.joining());
  }

  private <T> List<T> some(Supplier<T> item) {
    return Stream.generate(item).limit(random.nextInt(4)).toList();
  }

  private <T> @Nullable T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  @SafeVarargs
  private <T> T pick(T... options) {
    return options[random.nextInt(options.length)];
  }
}
