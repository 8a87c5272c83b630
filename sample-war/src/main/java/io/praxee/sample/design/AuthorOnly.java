package io.praxee.sample.design;

import io.praxee.Responds;
import io.praxee.sample.auth.RequiresAuthentication;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A trait of the actions that change what somebody wrote. */
@RequiresAuthentication
@Responds(value = 403, doc = "The caller is not the author.")
@Responds(value = 404, doc = "It does not exist.")
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD})
public @interface AuthorOnly {}
