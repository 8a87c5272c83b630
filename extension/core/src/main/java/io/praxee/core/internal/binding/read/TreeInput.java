package io.praxee.core.internal.binding.read;

import io.praxee.Input;
import io.praxee.ReplyException;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.binding.fault.Place;
import io.praxee.core.internal.binding.fault.Refusal;
import io.praxee.core.internal.binding.syntax.TreeSource;
import io.praxee.core.internal.binding.tree.Budget;
import io.praxee.core.internal.binding.tree.Dialect;
import io.praxee.core.internal.binding.tree.Node;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value in a tree, which knows its place in the request. */
public final class TreeInput implements Input {
  private static final Source.ItemHint ANY_ITEM = new Source.ItemHint(false, Set.of());

  private final @Nullable Node node;
  private final Dialect dialect;
  private final Place place;
  private final Facilities facilities;
  private final Circumstances circumstances;

  public TreeInput(@Nullable Node node, Dialect dialect, Place place, Reading reading) {
    this(node, dialect, place, reading.facilities, reading.circumstances);
  }

  private TreeInput(
      @Nullable Node node,
      Dialect dialect,
      Place place,
      Facilities facilities,
      Circumstances circumstances) {
    this.node = node;
    this.dialect = dialect;
    this.place = place;
    this.facilities = facilities;
    this.circumstances = circumstances;
  }

  @Override
  public boolean isPresent() {
    return node != null;
  }

  @Override
  public TreeInput get(String key) {
    return child(
        key, node instanceof Node.Fields object ? object.fields().get(key) : null, dialect);
  }

  @Override
  public Set<String> keys() {
    return node instanceof Node.Fields object
        ? Collections.unmodifiableSet(object.fields().keySet())
        : Set.of();
  }

  @Override
  public List<Input> items() {
    if (node == null || node instanceof Node.Null) {
      return List.of();
    }
    Reading reading = new Reading(facilities, circumstances);
    try {
      Source list = reading.source(node, dialect).openList(ANY_ITEM);
      if (list == null) {
        throw refuse(Cause.EXPECTED_LIST);
      }
      List<Input> items = new ArrayList<>();
      while (list.nextItem()) {
        items.add(child(list.itemKey(items.size()), list.tree(), list.dialect()));
      }
      return Collections.unmodifiableList(items);
    } catch (Refusal refusal) {
      throw reading.refused(place.in(), refusal.within(place));
    }
  }

  @Override
  public Optional<String> text() {
    return Optional.ofNullable(node).map(Plain::text);
  }

  @Override
  @SuppressWarnings("unchecked") // Class.cast would refuse the box of a primitive.
  public <T> T as(Class<T> type) {
    SlotDecoder decoder = facilities.decoders().apply(type);
    Reading reading = new Reading(facilities, circumstances);
    Object value;
    try {
      value = node == null ? Outcome.ABSENT : decoder.read(reading.source(node, dialect), reading);
    } catch (Refusal refusal) {
      throw reading.refused(place.in(), refusal.within(place));
    }
    reading.report.within(place);
    if (value instanceof Outcome) {
      throw value == Outcome.FAILED ? reading.refused() : refuse(Cause.REQUIRED);
    }
    return (T) value;
  }

  @Override
  public TreeInput require(String key) {
    TreeInput child = object().get(key);
    Node value = child.node == null ? Node.Null.VALUE : child.node.single();
    boolean empty =
        value instanceof Node.Fields object
            ? object.fields().isEmpty()
            : value instanceof Node.Items list ? list.items().isEmpty() : TreeSource.isBlank(value);
    if (empty) {
      throw child.refuse(Cause.REQUIRED);
    }
    return child;
  }

  @Override
  public Input fetch(String key, Object fallback) {
    TreeInput child = object().get(key);
    return child.isSupplied()
        ? child
        : child(key, Plain.toNode(fallback, new Budget(facilities.limits())), Dialect.TYPED);
  }

  /** Follows a JSON Pointer. */
  public TreeInput at(String pointer) {
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      throw new IllegalArgumentException(
          "A JSON Pointer starts with a slash: write \"/" + pointer + "\".");
    }
    TreeInput found = this;
    for (String segment : pointer.isEmpty() ? new String[0] : pointer.substring(1).split("/", -1)) {
      found = found.step(segment.replace("~1", "/").replace("~0", "~"));
    }
    return found;
  }

  private TreeInput step(String key) {
    TreeInput member = get(key);
    Source list =
        node == null || member.isPresent()
            ? null
            : new TreeSource(node, dialect, facilities.limits()).openList(ANY_ITEM);
    for (int index = 0; list != null && list.nextItem(); index++) {
      if (list.itemKey(index).equals(key)) {
        return child(key, list.tree(), list.dialect());
      }
    }
    return member;
  }

  /** Tells whether the value was sent. A form's blank was not. */
  public boolean isSupplied() {
    return node != null
        && new TreeSource(node, dialect, facilities.limits()).peek() != Source.Kind.BLANK;
  }

  @Override
  public Input permit(String... filters) {
    return permit(Arrays.stream(filters).flatMap(filter -> Filter.parse(filter).stream()).toList());
  }

  private TreeInput permit(List<Filter> filters) {
    Node.Fields object = object().node instanceof Node.Fields fields ? fields : new Node.Fields();
    return new TreeInput(
        Filter.apply(filters, object, dialect), dialect, place, facilities, circumstances);
  }

  @Override
  public Input expect(String filter) {
    List<Filter> parsed = Filter.parse(filter);
    if (parsed.size() != 1) {
      throw new IllegalArgumentException(
          "expect takes the filter of one key, not \"" + filter + "\". Use permit for several.");
    }
    return permit(parsed).require(parsed.get(0).key());
  }

  @Override
  public @Nullable Object plain() {
    return node == null ? null : Plain.of(node);
  }

  /** Refuses a value that is neither an object nor absent. */
  private TreeInput object() {
    if (node != null
        && !(node instanceof Node.Fields)
        && (dialect == Dialect.TYPED || !TreeSource.isBlank(node))) {
      throw refuse(Cause.EXPECTED_OBJECT);
    }
    return this;
  }

  private TreeInput child(String key, @Nullable Node value, Dialect its) {
    return new TreeInput(
        value,
        its,
        new Place(place.in(), place.pointer() + Place.segment(key)),
        facilities,
        circumstances);
  }

  private ReplyException refuse(Cause cause) {
    Reading reading = new Reading(facilities, circumstances);
    reading.report.add(place, cause.with());
    return reading.refused();
  }

  @Override
  public String toString() {
    return String.valueOf(plain());
  }
}
