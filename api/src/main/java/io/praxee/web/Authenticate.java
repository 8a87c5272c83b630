package io.praxee.web;

import io.praxee.IncomingRequest;
import io.praxee.plugin.NeedsPlugin;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Requires HTTP authentication, before the body is read. The caller becomes the request's {@link
 * IncomingRequest#principal()}, and {@code @RolesAllowed} sees its roles.
 *
 * <pre>{@code
 * @Route("DELETE /{id}") @Authenticate(Staff.class) @RolesAllowed("admin")
 * void delete(long id);
 * }</pre>
 */
@NeedsPlugin("web")
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE, ElementType.PACKAGE})
public @interface Authenticate {
  /**
   * The beans that check credentials. The interfaces that they implement choose the schemes. An
   * empty list lifts a wider declaration.
   */
  Class<? extends Authenticator>[] value();

  /** The name of the protected space, in printable ASCII. */
  String realm() default "Application";

  /**
   * Whether a request with no credentials for these schemes goes on, as anonymous or as the
   * container's caller. Wrong credentials are still refused.
   */
  boolean optional() default false;
}
