package io.praxee.core.internal.boot;

import io.praxee.plugin.BootStage;

/** Who hears of the stages of a boot. An exception from a hook ends it. */
public interface BootHooks {
  BootHooks NONE = new BootHooks() {};

  default void before(BootStage stage) {}

  default void after(BootStage stage) {}
}
