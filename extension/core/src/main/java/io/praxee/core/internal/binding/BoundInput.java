package io.praxee.core.internal.binding;

import io.praxee.Input;
import io.praxee.Problem;
import io.praxee.Reply;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The input of one request as it gets bound. Whatever reads input refuses it by throwing a {@link
 * ReplyException} with a {@link Problem}, and gives the same outcome when called again.
 */
public interface BoundInput extends AutoCloseable {
  void bindParams();

  void bindPayload();

  /** Returns the action's arguments. The caller fills in those that are supplied elsewhere. */
  @Nullable Object[] arguments();

  Input queryValues();

  Input bodyValues();

  <T> Optional<T> param(String name, Class<T> type);

  <T extends Record> T params(Class<T> type);

  <T> Optional<T> payload(Class<T> type);

  boolean supplied(String pointer);

  /**
   * Tells whether a reply is the latest refusal of this input, and so not the application's own.
   */
  boolean isRefusal(Reply<?> reply);

  /** Deletes whatever was spooled to disk. */
  @Override
  void close();
}
