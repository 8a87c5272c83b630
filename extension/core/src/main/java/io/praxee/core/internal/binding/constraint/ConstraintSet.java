package io.praxee.core.internal.binding.constraint;

import io.praxee.schema.Constraints;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The constraints in one place.
 *
 * @param checks the compiled ones
 * @param unfit built-in ones that do not apply to the type
 * @param headerPatterns what a header's raw text must match
 */
public record ConstraintSet(
    List<Annotation> annotations,
    List<Check> checks,
    List<Annotation> unfit,
    List<String> headerPatterns)
    implements Constraints {
  public static final ConstraintSet NONE =
      new ConstraintSet(List.of(), List.of(), List.of(), List.of());

  private static final Map<Pattern.Flag, String> INLINE =
      Map.of(
          Pattern.Flag.CASE_INSENSITIVE, "i",
          Pattern.Flag.UNIX_LINES, "d",
          Pattern.Flag.MULTILINE, "m",
          Pattern.Flag.DOTALL, "s",
          Pattern.Flag.UNICODE_CASE, "u",
          Pattern.Flag.COMMENTS, "x");

  @Override
  public OptionalInt minSize() {
    return IntStream.concat(
            all(Size.class).mapToInt(Size::min).filter(min -> min > 0),
            Stream.concat(all(NotEmpty.class), all(NotBlank.class)).mapToInt(present -> 1))
        .max();
  }

  @Override
  public OptionalInt maxSize() {
    return all(Size.class).mapToInt(Size::max).filter(max -> max < Integer.MAX_VALUE).min();
  }

  @Override
  public Optional<Bound> minimum() {
    return annotations.stream()
        .flatMap(constraint -> NumberChecks.lower(constraint).stream())
        .max(Comparator.comparing(Bound::value).thenComparing(bound -> !bound.inclusive()));
  }

  @Override
  public Optional<Bound> maximum() {
    return annotations.stream()
        .flatMap(constraint -> NumberChecks.upper(constraint).stream())
        .min(Comparator.comparing(Bound::value).thenComparing(Bound::inclusive));
  }

  @Override
  public List<String> patterns() {
    return Stream.concat(all(Pattern.class).map(ConstraintSet::inline), headerPatterns.stream())
        .toList();
  }

  private static String inline(Pattern pattern) {
    String flags =
        Arrays.stream(pattern.flags())
            .map(flag -> INLINE.getOrDefault(flag, ""))
            .collect(Collectors.joining());
    return (flags.isEmpty() ? "" : "(?" + flags + ")") + pattern.regexp();
  }

  private <A extends Annotation> Stream<A> all(Class<A> type) {
    return annotations.stream().filter(type::isInstance).map(type::cast);
  }
}
