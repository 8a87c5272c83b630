package io.praxee.testing;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the value of a static field of a {@link PraxeeTest} a bean, in place of the application's
 * bean of the field's type and qualifiers. The field is read once, when the application starts.
 *
 * <pre>
 * &#64;TestBean static final Clock CLOCK = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface TestBean {}
