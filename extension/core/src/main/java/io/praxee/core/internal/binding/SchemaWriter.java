package io.praxee.core.internal.binding;

import io.praxee.core.internal.binding.fault.Languages;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.MapShape;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.binding.schema.Words;
import io.praxee.core.internal.binding.syntax.JsonSink;
import io.praxee.core.internal.binding.syntax.XmlSink;
import io.praxee.core.internal.binding.tree.Plain;
import io.praxee.core.internal.binding.tree.Rehearsal;
import io.praxee.core.internal.binding.tree.Sink;
import io.praxee.core.internal.binding.tree.TreeSink;
import io.praxee.core.internal.binding.write.Encoder;
import io.praxee.core.internal.binding.write.Inspection;
import io.praxee.core.internal.binding.write.View;
import io.praxee.schema.Schema;
import io.praxee.schema.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Writes the values of one schema in any format. */
final class SchemaWriter implements ValueWriter {
  private final Slot slot;
  private final Encoder encoder;
  private final Languages languages;
  private final String rootName;
  private final Predicate<Object> fits;
  private final boolean consumesValues;

  SchemaWriter(Slot slot, Encoder encoder, Languages languages) {
    this.slot = slot;
    this.encoder = encoder;
    this.languages = languages;
    this.fits = fits(slot);
    this.consumesValues =
        holdsStream(slot.shape(), Collections.newSetFromMap(new IdentityHashMap<>()));
    boolean named = slot.shape() instanceof Shape.Struct || slot.shape() instanceof Shape.Union;
    this.rootName =
        named
            ? Words.snakeCase(slot.type().raw().getSimpleName())
            : slot.shape() instanceof Shape.Sequence ? "items" : "value";
  }

  Encoder encoder() {
    return encoder;
  }

  @Override
  public Schema schema() {
    return slot;
  }

  @Override
  public boolean accepts(Object value) {
    return fits.test(value);
  }

  @Override
  public boolean consumesValues() {
    return consumesValues;
  }

  private static boolean holdsStream(Shape shape, Set<Shape> seen) {
    if (!seen.add(shape)) {
      return false;
    }
    if (shape instanceof ListShape list) {
      return !(list.type().isArray() || Collection.class.isAssignableFrom(list.type()))
          || holdsStream(list.items().shape(), seen);
    }
    if (shape instanceof Shape.Struct struct) {
      return struct.attributes().stream()
          .anyMatch(each -> holdsStream(each.schema().shape(), seen));
    }
    if (shape instanceof Shape.Union union) {
      return union.variants().values().stream().anyMatch(each -> holdsStream(each, seen));
    }
    return shape instanceof MapShape map && holdsStream(map.values().shape(), seen);
  }

  /** Erasure hides what a list or a map holds, so its content is tested too. */
  private static Predicate<Object> fits(Slot slot) {
    Class<?> type = slot.type().boxed();
    Predicate<Object> content = contentFits(slot.shape());
    return wrapped -> {
      Object value = slot.wrapper().unwrap(wrapped);
      return value == null || (type.isInstance(value) && content.test(value));
    };
  }

  private static Predicate<Object> contentFits(Shape shape) {
    if (shape instanceof ListShape list) {
      Predicate<Object> item = fits(list.items());
      return value -> !(value instanceof Collection<?> items) || all(items, item);
    }
    if (shape instanceof MapShape map) {
      Predicate<Object> item = fits(map.values());
      return value -> all(((Map<?, ?>) value).values(), item);
    }
    return value -> true;
  }

  private static boolean all(Collection<?> items, Predicate<Object> test) {
    for (Object item : items) {
      if (item != null && !test.test(item)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void write(Object value, View view, ReplyFormat format, OutputStream out)
      throws IOException {
    if (format == Syntaxes.JSON) {
      JsonSink json = new JsonSink(out);
      write(value, view, json);
      json.finish();
    } else if (format instanceof Syntaxes.Added added) {
      TreeSink tree = new TreeSink();
      write(value, view, tree);
      added.writer().write(Plain.of(tree.root()), out);
    } else {
      XmlSink xml = new XmlSink(out, rootName);
      write(value, view, xml);
      xml.finish();
    }
  }

  private void write(Object wrapped, View view, Sink sink) throws IOException {
    Object value = slot.wrapper().unwrap(wrapped);
    if (value == null) {
      sink.nothing();
    } else {
      encoder.write(value, sink, view, 0);
    }
  }

  @Override
  public void preload(Object value, View view) {
    try {
      write(value, view, new Rehearsal());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> violations(Object value, View view) {
    return Inspection.violations(slot, value, view, languages.choose(List.of()));
  }
}
