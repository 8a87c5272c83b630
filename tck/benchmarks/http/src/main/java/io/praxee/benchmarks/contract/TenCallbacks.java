package io.praxee.benchmarks.contract;

import io.praxee.After;
import io.praxee.Around;
import io.praxee.Before;
import io.praxee.Exchange;
import io.praxee.Next;
import io.praxee.Stage;
import jakarta.enterprise.context.ApplicationScoped;

/** Callbacks of every kind that do nothing. */
@ApplicationScoped
public class TenCallbacks {
  @Around(stage = Stage.REQUEST)
  void aroundRequest(Next next) {
    next.run();
  }

  @Before(stage = Stage.LOAD_REQUEST)
  void beforeLoad() {}

  @Before(stage = Stage.VALIDATE)
  void beforeValidate() {}

  @After(stage = Stage.VALIDATE)
  void afterValidate() {}

  @Before
  void first(Exchange exchange) {}

  @Before
  void second(Exchange exchange) {}

  @Around
  void aroundAction(Next next) {
    next.run();
  }

  @After
  void afterAction() {}

  @Before(stage = Stage.RESPONSE)
  void beforeResponse() {}

  @After(stage = Stage.RESPONSE)
  void afterResponse() {}
}
