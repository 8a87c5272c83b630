package io.praxee.plugin;

import jakarta.inject.Qualifier;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The stages of a deployment, in order. Each is fired as a CDI event before and after it runs.
 *
 * <pre>{@code
 * void warmUp(@Observes @BootStage.After(BootStage.CONTRACT) BootStage stage) { ... }
 * }</pre>
 *
 * <p>An exception from an observer fails the deployment.
 */
public enum BootStage {
  /** Plugins declare themselves, and are chosen and ordered. */
  PREPARE,
  /** Their settings are read and validated. */
  LOAD,
  /** They add to the application. */
  SETUP,
  /** Endpoints are read and checked, and routes are built. After it the contract is usable. */
  CONTRACT;

  /** Selects the event before a stage. */
  @Qualifier
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.PARAMETER})
  public @interface Before {
    /** The stage. */
    BootStage value();
  }

  /** Selects the event after a stage. */
  @Qualifier
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.PARAMETER})
  public @interface After {
    /** The stage. */
    BootStage value();
  }
}
