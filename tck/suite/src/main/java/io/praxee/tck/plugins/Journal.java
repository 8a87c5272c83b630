package io.praxee.tck.plugins;

import io.praxee.Exchange;
import io.praxee.event.RequestEnded;
import io.praxee.event.RequestStarted;
import io.praxee.event.StageEnded;
import io.praxee.model.Contract;
import io.praxee.plugin.BootStage;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Writes down the boot, and what happens to the requests that ask for it. */
@ApplicationScoped
public class Journal {
  private final List<String> boot = new CopyOnWriteArrayList<>();
  private final List<String> events = new CopyOnWriteArrayList<>();

  public void note(String step) {
    boot.add(step);
  }

  public List<String> boot() {
    return List.copyOf(boot);
  }

  public List<String> takeEvents() {
    List<String> taken = List.copyOf(events);
    events.clear();
    return taken;
  }

  void anyStage(@Observes BootStage stage) {
    note(stage.name());
  }

  void beforeSetup(@Observes @Priority(5000) @BootStage.Before(BootStage.SETUP) BootStage stage) {
    note("before setup");
  }

  void afterContract(
      @Observes @Priority(5000) @BootStage.After(BootStage.CONTRACT) BootStage stage,
      Contract contract) {
    note("versions " + contract.versions());
  }

  void started(@Observes RequestStarted event) {
    watch(event.exchange(), "started " + event.exchange().action().name());
  }

  void stageEnded(@Observes StageEnded event) {
    watch(event.exchange(), event.stage());
  }

  void ended(@Observes RequestEnded event) {
    watch(event.exchange(), "ended " + event.status());
  }

  private void watch(Exchange exchange, String event) {
    if (exchange.request().header("X-Watch").isPresent()) {
      events.add(event);
    }
  }
}
