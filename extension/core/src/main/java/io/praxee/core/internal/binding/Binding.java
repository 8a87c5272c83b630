package io.praxee.core.internal.binding;

import java.lang.reflect.AnnotatedType;
import java.util.List;

/**
 * An application's schemas, binders and writers. They are built at deployment, where whatever
 * cannot be bound or written is reported as a mistake.
 */
public interface Binding {
  ActionBinder binder(InputDeclaration declaration);

  /** Returns the writer of a declared type. {@code place} names the declaration in mistakes. */
  ValueWriter writer(AnnotatedType type, String place);

  /** The same, where {@code owner} gives values to the type's variables. */
  ValueWriter writer(AnnotatedType type, Class<?> owner, String place);

  /** Returns the writer of a class that is known only from a value. It is built once. */
  ValueWriter writer(Class<?> type);

  /** Returns the formats that values can be written in, JSON first. */
  List<ReplyFormat> replyFormats();
}
