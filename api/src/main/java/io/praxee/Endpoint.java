package io.praxee;

import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as the contract of a group of actions. Exactly one CDI bean, its controller,
 * implements it.
 *
 * <pre>{@code
 * @Endpoint
 * public interface Posts {
 *   @Route("GET /{id}")
 *   Optional<Post> show(long id);
 * }
 * }</pre>
 *
 * <p>An annotation that applies to an action may also stand on the interface or its package, as a
 * default for all its actions, or on an annotation of your own, which is then a trait. The nearest
 * declaration wins a conflict.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
@Stereotype // So that a container also discovers an endpoint that nothing implements.
public @interface Endpoint {
  /**
   * The path that all routes start with. By default it is the interface's name in snake case;
   * {@code "/"} is no prefix.
   */
  String prefix() default "";

  /**
   * The endpoint whose canonical path comes before the prefix. Its last capture takes the parent's
   * singular name: {@code id} of {@code Blogs} becomes {@code blogId}.
   */
  Class<?> parent() default void.class;

  /** Names for the parent's captures, each as {@code "id=ownerId"}, in place of the default. */
  String[] parentCaptures() default {};

  /** The API versions that this endpoint serves. With none it answers under every version. */
  String[] version() default {};

  /** The type that payloads inherit constraints, wire names and descriptions from. */
  Class<?> representation() default void.class;
}
