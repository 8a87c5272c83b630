package io.praxee.sample.design.pages;

import io.praxee.NoDoc;
import io.praxee.Writes;
import io.praxee.sample.auth.RequiresAuthentication;
import io.praxee.web.CsrfProtection;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A trait of the endpoints that answer in HTML, and know users by their session. */
@Writes("text/html")
@NoDoc
@CsrfProtection
@RequiresAuthentication(false)
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface ForBrowsers {}
