package io.praxee.core.internal.binding.read;

import io.praxee.In;
import io.praxee.RequiredIf;
import io.praxee.Requires;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Message;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.schema.Flaws;
import io.praxee.core.internal.support.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compiles {@link Requires} and {@link RequiredIf}. */
final class Rules {
  private final List<Field> fields;
  private final List<String> names;
  private final String place;
  private final Flaws flaws;

  Rules(List<Field> fields, String place, Flaws flaws) {
    this.fields = fields;
    this.names = fields.stream().map(Field::name).toList();
    this.place = place;
    this.flaws = flaws;
  }

  List<Siblings.Rule> compile(List<Requires> counts) {
    List<Siblings.Rule> rules = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      int index = i;
      fields
          .get(i)
          .decoder()
          .slot()
          .type()
          .annotation(RequiredIf.class)
          .flatMap(rule -> conditional(index, rule))
          .ifPresent(rules::add);
    }
    counts.forEach(rule -> count(rule).ifPresent(rules::add));
    return rules;
  }

  private Optional<Siblings.Rule> count(Requires rule) {
    int[] among = Arrays.stream(rule.of()).mapToInt(name -> indexOf(name, "@Requires")).toArray();
    int least = rule.exactly() < 0 ? rule.atLeast() : rule.exactly();
    int most = rule.exactly() < 0 ? rule.atMost() : rule.exactly();
    if (least > most || least > among.length || (least <= 0 && most >= among.length)) {
      flaws.add(
          place,
          "@Requires of "
              + List.of(rule.of())
              + " can never fail or never hold. Set exactly, atLeast or atMost to a number up to "
              + among.length
              + ".");
      return Optional.empty();
    }
    if (Arrays.stream(among).anyMatch(index -> index < 0)) {
      return Optional.empty();
    }
    String listed =
        Arrays.stream(rule.of()).map(name -> "\"" + name + "\"").collect(Collectors.joining(", "));
    Message tooFew = (least == most ? Cause.EXACTLY : Cause.AT_LEAST).with(least, listed);
    Message tooMany = (least == most ? Cause.EXACTLY : Cause.AT_MOST).with(most, listed);
    In in = fields.get(among[0]).in();
    return Optional.of(
        (values, reading) -> {
          int count = 0;
          for (int index : among) {
            count += isGiven(values[index]) ? 1 : 0;
          }
          if (count < least || count > most) {
            reading.report.add(new Place(in, ""), count < least ? tooFew : tooMany);
          }
          return count >= least && count <= most;
        });
  }

  private Optional<Siblings.Rule> conditional(int index, RequiredIf rule) {
    Field field = fields.get(index);
    if (rule.value().isEmpty() == rule.param().isEmpty() || field.decoder().slot().required()) {
      flaws.add(
          place,
          "@RequiredIf on \""
              + field.name()
              + "\" needs either a sibling or a param, and an optional place. Name one of them, and add @Nullable.");
      return Optional.empty();
    }
    String other = rule.value() + rule.param();
    List<String> texts = List.of(rule.equalTo());
    Message message =
        texts.isEmpty()
            ? Cause.REQUIRED_WITH.with(other)
            : Cause.REQUIRED_IF.with(other, String.join(" / ", texts));
    Optional<BiPredicate<@Nullable Object[], Reading>> condition =
        rule.param().isEmpty() || field.in() != In.PAYLOAD
            ? onSibling(other, texts)
            : Optional.of((values, reading) -> reading.circumstances.paramIs(other, texts));
    return condition.map(
        applies ->
            (values, reading) -> {
              if (isGiven(values[index]) || !applies.test(values, reading)) {
                return true;
              }
              reading.report.add(field.in(), field.name(), message);
              return false;
            });
  }

  private Optional<BiPredicate<@Nullable Object[], Reading>> onSibling(
      String name, List<String> texts) {
    int index = indexOf(name, "@RequiredIf");
    return index < 0
        ? Optional.empty()
        : Condition.of(fields.get(index), texts, place, flaws)
            .map(condition -> (values, reading) -> condition.holdsFor(values[index]));
  }

  private int indexOf(String name, String annotation) {
    int index = names.indexOf(name);
    if (index < 0) {
      flaws.add(
          place,
          annotation
              + " names \""
              + name
              + "\", which is none of "
              + names
              + ". Use a name on the wire."
              + Suggestions.didYouMean(name, names));
    }
    return index;
  }

  static boolean isGiven(@Nullable Object value) {
    return value != null && value != Outcome.ABSENT && value != Outcome.NULL;
  }
}
