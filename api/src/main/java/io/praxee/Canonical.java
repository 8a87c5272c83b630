package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the action whose first route is a resource's own address. By default it is {@code show}.
 *
 * <pre>{@code
 * @Route("GET /{slug}") @Canonical
 * Post bySlug(String slug);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface Canonical {}
