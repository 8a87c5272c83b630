package io.praxee.tck.mistakes;

import io.praxee.AddStage;
import io.praxee.After;
import io.praxee.Around;
import io.praxee.Before;
import io.praxee.Deprecation;
import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.SkipCallback;
import io.praxee.Status;
import jakarta.enterprise.context.ApplicationScoped;

/** Makes one mistake after another. */
public final class Mistaken {
  private Mistaken() {}

  @Endpoint
  public interface Orphan {
    @Route("GET /")
    String index();
  }

  @Endpoint
  public interface Twice {
    @Route("GET /")
    String index();
  }

  @ApplicationScoped
  public static class First implements Twice {
    @Override
    public String index() {
      return "";
    }
  }

  @ApplicationScoped
  public static class Second implements Twice {
    @Override
    public String index() {
      return "";
    }
  }

  @Endpoint(parent = Twice.class)
  public interface Muddled {
    @Route("GET /{id}")
    default String show(long id) {
      return "";
    }

    @Route("GET /{name}")
    default String byName(String name) {
      return "";
    }

    @Route("DELETE /{id}")
    default void delete(long number) {}

    @Route("/nowhere")
    default void verbless() {}

    @Route("PUT /:id")
    default void colon() {}

    @Route("POST /")
    @Status(404)
    @Deprecation(since = "soon")
    default void create() {}

    void unrouted();
  }

  @ApplicationScoped
  @SkipCallback("absent")
  public static class MuddledController implements Muddled {
    @Override
    public void unrouted() {}

    @Before(stage = "params_and_headers")
    void wrongStage() {}

    @After(only = "shwo")
    void wrongAction() {}

    @Around
    void withoutNext() {}

    @Before
    static void withoutInstance() {}

    @Before
    void withArgument(String text) {}

    @AddStage(value = "audit", after = "validat")
    void misplaced() {}
  }
}
