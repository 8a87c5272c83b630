package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Set;

/**
 * Leaves an attribute out of every reply, unless the caller has a role of that name or was granted
 * it for the request. It has no effect on payloads, on templates, or on a type that is left to
 * JSON-B.
 *
 * <pre>{@code
 * public record User(String name, @Privileged("staff") String email) {}
 *
 * exchange.put(Privileged.GRANTED, Set.of("staff"));
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Privileged {
  /** The privileges that the caller of an {@link Exchange} has besides its roles. */
  Key<Set<String>> GRANTED = Key.named("granted privileges");

  /** The privilege. */
  String value();
}
