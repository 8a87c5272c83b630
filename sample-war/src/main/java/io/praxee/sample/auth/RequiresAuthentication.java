package io.praxee.sample.auth;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Answers 401 unless the request has a valid {@code Authorization: Token ...} header. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface RequiresAuthentication {
  /** False opens an action that its endpoint, or the default, would close. */
  boolean value() default true;
}
