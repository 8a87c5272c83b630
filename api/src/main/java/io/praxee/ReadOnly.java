package io.praxee;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an attribute that replies have and payloads cannot set. Whatever a client sends for it is
 * ignored, and a record receives its {@link Default}, or else null, zero or false.
 *
 * <pre>{@code
 * record Post(@ReadOnly long id, String title) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface ReadOnly {}
