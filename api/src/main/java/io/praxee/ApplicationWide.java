package io.praxee;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a bean whose callbacks, stages and rescues apply to every action. It is application scoped
 * unless it declares another scope.
 *
 * <pre>{@code
 * @ApplicationWide
 * public class Maintenance {
 *   @Before(stage = Stage.REQUEST)
 *   Reply<?> closed() { return window.isOpen() ? Reply.serviceUnavailable() : null; }
 * }
 * }</pre>
 */
@Stereotype
@ApplicationScoped
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface ApplicationWide {}
