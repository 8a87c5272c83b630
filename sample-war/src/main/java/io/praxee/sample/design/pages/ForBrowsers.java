package io.praxee.sample.design.pages;

import java.lang.annotation.Retention;
import io.praxee.NoDoc;
import java.lang.annotation.Target;
import java.lang.annotation.Documented;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.ElementType;
import io.praxee.Writes;
import io.praxee.sample.auth.RequiresAuthentication;

/** A trait of the endpoints that answer in HTML, and know users by their session. */
@Writes("text/html")
@NoDoc
@RequiresAuthentication(false)
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface ForBrowsers {}
