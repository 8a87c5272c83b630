package io.praxee.cdi.internal;

import io.praxee.core.internal.boot.BootHooks;
import io.praxee.plugin.BootStage;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.util.AnnotationLiteral;

/** Fires the stages of the boot as CDI events. */
final class BootEvents implements BootHooks {
  private final Event<BootStage> event;

  BootEvents(BeanManager manager) {
    event = manager.getEvent().select(BootStage.class);
  }

  @Override
  public void before(BootStage stage) {
    event.select(new BeforeLiteral(stage)).fire(stage);
  }

  @Override
  public void after(BootStage stage) {
    event.select(new AfterLiteral(stage)).fire(stage);
  }

  private static final class BeforeLiteral extends AnnotationLiteral<BootStage.Before>
      implements BootStage.Before {
    private static final long serialVersionUID = 1L;
    private final BootStage stage;

    BeforeLiteral(BootStage stage) {
      this.stage = stage;
    }

    @Override
    public BootStage value() {
      return stage;
    }
  }

  private static final class AfterLiteral extends AnnotationLiteral<BootStage.After>
      implements BootStage.After {
    private static final long serialVersionUID = 1L;
    private final BootStage stage;

    AfterLiteral(BootStage stage) {
      this.stage = stage;
    }

    @Override
    public BootStage value() {
      return stage;
    }
  }
}
