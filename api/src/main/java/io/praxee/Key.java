package io.praxee;

/**
 * Names a typed value on an {@link Exchange} or in the contract model. Keys are compared by
 * identity, so keep each in a constant.
 *
 * <pre>{@code
 * static final Key<User> USER = Key.named("user");
 *
 * exchange.put(USER, user);
 * }</pre>
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("UnusedTypeParameter") // It types the values that callers store under the key.
public final class Key<T> {
  private final String name;

  private Key(String name) {
    this.name = name;
  }

  /** Returns a new key. The name is for messages only. */
  public static <T> Key<T> named(String name) {
    return new Key<>(name);
  }

  @Override
  public String toString() {
    return name;
  }
}
