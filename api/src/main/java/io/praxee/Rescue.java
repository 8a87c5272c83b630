package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns an exception from any stage into the {@link Reply} that the method returns. The method may
 * take the exception and the {@link Exchange}; returning {@code null} passes the exception on.
 *
 * <pre>{@code
 * @Rescue(NoResultException.class)
 * Reply<?> missing() { return Reply.notFound(); }
 * }</pre>
 *
 * <p>The most specific exception class wins, and then the declaration nearest to the controller.
 * Wrappers from enterprise beans, transactions and futures are seen through.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface Rescue {
  /** The exceptions, with their subclasses. */
  Class<? extends Throwable>[] value();
}
