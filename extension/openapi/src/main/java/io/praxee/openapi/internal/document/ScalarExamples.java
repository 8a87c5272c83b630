package io.praxee.openapi.internal.document;

import io.praxee.schema.Constraints;
import io.praxee.schema.Shape;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a value that a scalar's type and constraints accept, by trying likely ones. */
record ScalarExamples(Shape.Scalar scalar, Constraints constraints) {
  private static final int LONGEST = 200;
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");
  private static final Pattern ADDRESS = Pattern.compile("[^@\\s]+@[^@\\s]+");

  /** Returns a text's value as JSON holds it, unless the type cannot read it. */
  static Optional<Object> asJson(Shape.Scalar scalar, String text) {
    return scalar
        .parse(text)
        .map(scalar::text)
        .map(
            written ->
                switch (scalar.kind()) {
                  case STRING -> written;
                  case BOOLEAN -> Boolean.valueOf(written);
                  case INTEGER, NUMBER -> new BigDecimal(written);
                });
  }

  Optional<Object> accepted(String text) {
    return asJson(scalar, text).filter(this::satisfies);
  }

  /** It is empty if no candidate fits, or if a constraint is one that only its author can judge. */
  Optional<Object> generated(String name) {
    if (constraints.annotations().stream().anyMatch(ScalarExamples::isCustom)) {
      return Optional.empty();
    }
    return candidates(name).flatMap(text -> accepted(text).stream()).findFirst();
  }

  static boolean isCustom(Annotation constraint) {
    return !constraint.annotationType().getPackageName().equals(Null.class.getPackageName());
  }

  private Stream<String> candidates(String name) {
    if (!scalar.values().isEmpty()) {
      return scalar.values().stream();
    }
    return switch (scalar.kind()) {
      case BOOLEAN -> Stream.of("true", "false");
      case INTEGER, NUMBER -> numbers();
      case STRING ->
          scalar.type() == String.class ? texts(name) : scalar.example().map(this::inTime).stream();
    };
  }

  private Stream<String> numbers() {
    List<BigDecimal> ends =
        Stream.of(constraints.minimum(), constraints.maximum())
            .flatMap(Optional::stream)
            .map(Constraints.Bound::value)
            .toList();
    BigDecimal middle =
        ends.stream().reduce(BigDecimal.ZERO, BigDecimal::add).divide(BigDecimal.valueOf(2));
    Stream<BigDecimal> near =
        ends.stream()
            .flatMap(
                end ->
                    Stream.of(
                        end,
                        end.setScale(0, RoundingMode.FLOOR).add(BigDecimal.ONE),
                        end.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE)));
    return Stream.of(Stream.of(BigDecimal.ONE), near, Stream.of(middle))
        .flatMap(Function.identity())
        .map(BigDecimal::toPlainString);
  }

  private Stream<String> texts(String name) {
    if (has(Email.class)) {
      return Stream.of("reader@example.com", "a@example.com");
    }
    int least = Math.min(LONGEST, Math.max(1, constraints.minSize().orElse(1)));
    Stream<String> repeated =
        IntStream.range(least, least + 16)
            .boxed()
            .flatMap(length -> Stream.of("a", "A", "1").map(letter -> letter.repeat(length)));
    return Stream.concat(Stream.of(name, "text"), repeated).filter(text -> !text.isEmpty());
  }

  private String inTime(String example) {
    if (has(Future.class) || has(FutureOrPresent.class)) {
      return YEAR.matcher(example).find() ? YEAR.matcher(example).replaceFirst("2096") : "";
    }
    if (has(Past.class) || has(PastOrPresent.class)) {
      return YEAR.matcher(example).find() ? YEAR.matcher(example).replaceFirst("2020") : "";
    }
    return example;
  }

  private boolean satisfies(Object value) {
    if (has(Null.class)) {
      return false;
    }
    if (value instanceof Boolean truth) {
      return !has(truth ? AssertFalse.class : AssertTrue.class);
    }
    if (value instanceof BigDecimal number) {
      return within(number);
    }
    String text = value.toString();
    boolean bounded =
        constraints.minimum().isPresent() || constraints.maximum().isPresent() || has(Digits.class);
    return text.length() >= constraints.minSize().orElse(0)
        && text.length() <= constraints.maxSize().orElse(Integer.MAX_VALUE)
        && constraints.patterns().stream().allMatch(text::matches)
        && !(has(NotBlank.class) && text.isBlank())
        && !(has(Email.class) && !ADDRESS.matcher(text).matches())
        && (!bounded || (text.matches("-?\\d+(\\.\\d+)?") && within(new BigDecimal(text))));
  }

  private boolean within(BigDecimal number) {
    return constraints.minimum().stream()
            .allMatch(end -> number.compareTo(end.value()) > (end.inclusive() ? -1 : 0))
        && constraints.maximum().stream()
            .allMatch(end -> number.compareTo(end.value()) < (end.inclusive() ? 1 : 0))
        && constraints.annotations().stream()
            .allMatch(
                constraint ->
                    !(constraint instanceof Digits digits)
                        || (number.precision() - number.scale() <= digits.integer()
                            && number.scale() <= digits.fraction()));
  }

  private boolean has(Class<? extends Annotation> type) {
    return constraints.annotations().stream().anyMatch(type::isInstance);
  }
}
