package io.praxee.core.internal.binding.read;

import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.syntax.TreeSource;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Source;
import io.praxee.schema.Attribute;
import io.praxee.schema.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a list, a set or an array. */
final class ListDecoder implements Decoder {
  private final ListShape shape;
  private final SlotDecoder items;
  private final Function<List<@Nullable Object>, Object> container;
  private final @Nullable Pattern delimiter;
  private final Source.ItemHint hint;

  ListDecoder(
      ListShape shape, SlotDecoder items, Function<List<@Nullable Object>, Object> container) {
    this.shape = shape;
    this.items = items;
    this.container = container;
    this.delimiter =
        shape.delimiter().map(text -> Pattern.compile(Pattern.quote(text))).orElse(null);
    Shape item = shape.items().shape();
    boolean flat =
        item instanceof Shape.Scalar || item instanceof Shape.File || item instanceof Shape.Any;
    this.hint = new Source.ItemHint(!flat, namesOf(item));
  }

  private static Set<String> namesOf(Shape item) {
    if (item instanceof Shape.Struct struct) {
      return struct.attributes().stream().map(Attribute::name).collect(Collectors.toSet());
    }
    return item instanceof Shape.Union union ? Set.of(union.discriminator()) : Set.of();
  }

  @Override
  public boolean readsRepeatedKeys() {
    return true;
  }

  @Override
  public Object read(Source.Kind kind, Source given, Reading reading) {
    Source source = delimiter == null ? given : split(delimiter, given, reading);
    Source list = source.openList(hint);
    if (list == null) {
      source.skip();
      return reading.fail(Cause.EXPECTED_LIST.with());
    }
    List<@Nullable Object> values = new ArrayList<>();
    boolean failed = false;
    for (int index = 0; list.nextItem(); index++) {
      Object value = item(index, list, reading);
      failed |= value == Outcome.FAILED;
      if (!failed && value != Outcome.ABSENT) {
        values.add(items.toJava(value));
      }
    }
    // Items whose hash codes collide make a set slow to build.
    if (shape.unique() && values.size() > reading.facilities.limits().keys()) {
      return reading.fail(Cause.TOO_MANY.with(reading.facilities.limits().keys()));
    }
    return failed ? Outcome.FAILED : container.apply(values);
  }

  private Object item(int index, Source list, Reading reading) {
    // A form's spare row.
    if (list.dialect() == Dialect.FORM
        && (shape.items().shape() instanceof Shape.Struct
            || shape.items().shape() instanceof Shape.Union)
        && TreeSource.isBlank(list.tree())) {
      return Outcome.ABSENT;
    }
    int mark = reading.report.mark();
    try {
      Object value = items.read(list, reading);
      if (reading.report.mark() != mark) {
        reading.report.under(mark, list.itemKey(index));
      }
      return value;
    } catch (Refusal refusal) {
      throw refusal.under(list.itemKey(index));
    }
  }

  /** Splits a text, or each text of a repeated key. A list in JSON is taken as it is. */
  private static Source split(Pattern delimiter, Source source, Reading reading) {
    Node node = source.tree();
    List<Node> texts = node instanceof Node.Repeated repeated ? repeated.items() : List.of(node);
    if (texts.stream().anyMatch(text -> text != Node.Null.VALUE && Plain.text(text) == null)) {
      return reading.source(node, source.dialect());
    }
    int most = reading.facilities.limits().keys();
    List<Node> pieces =
        texts.stream()
            .flatMap(
                text -> delimiter.splitAsStream(Objects.requireNonNullElse(Plain.text(text), "")))
            .limit(most + 1L)
            .<Node>map(piece -> new Node.Text(piece.strip()))
            .toList();
    if (pieces.size() > most) {
      throw Cause.TOO_MANY_VALUES.refusal(most);
    }
    return reading.source(new Node.Items(pieces), Dialect.FORM);
  }
}
