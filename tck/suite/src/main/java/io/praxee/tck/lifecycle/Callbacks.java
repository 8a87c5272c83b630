package io.praxee.tck.lifecycle;

import io.praxee.AddStage;
import io.praxee.After;
import io.praxee.ApplicationWide;
import io.praxee.Around;
import io.praxee.Before;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Key;
import io.praxee.Next;
import io.praxee.Payload;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.SkipCallback;
import io.praxee.Stage;
import io.praxee.UseCallbacks;
import io.praxee.model.ActionModel;
import io.praxee.model.Contract;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Controllers that inherit, skip and share callbacks. */
public final class Callbacks {
  private Callbacks() {}

  public interface Browsable {
    @Route("GET /")
    String index();

    @Route("GET /{id}")
    String show(int id);
  }

  @Endpoint
  public interface Elder extends Browsable {}

  @Endpoint
  public interface Younger extends Browsable {}

  @Endpoint
  public interface Audited extends Browsable {}

  @Endpoint
  public interface Staged {
    record Note(String text) {}

    @Route("POST /{id}")
    String create(int id, @Payload Note note);
  }

  @ApplicationWide
  public static class Everywhere {
    @Before(
        priority = 9,
        only = {"Elder.index", "Younger.index", "Younger.show"})
    void wide(Exchange exchange) {
      Script.note(exchange, "wide");
    }
  }

  public abstract static class Parent implements Browsable {
    @Inject Exchange exchange;

    @Before(priority = 5)
    void parent() {
      Script.note(exchange, "parent");
    }

    @Around
    void parentAround(Next next) {
      Script.note(exchange, "(parent");
      next.run();
      Script.note(exchange, "parent)");
    }

    @After
    void parentAfter() {
      Script.note(exchange, "parentAfter");
    }

    @Override
    public String index() {
      return "index";
    }

    @Override
    public String show(int id) {
      return "show";
    }
  }

  @RequestScoped
  public static class ElderController extends Parent implements Elder {
    @Before
    void zebra() {
      Script.note(exchange, "zebra");
    }

    @Before
    void apple() {
      Script.note(exchange, "apple");
    }

    @Before(priority = -1)
    void urgent() {
      Script.note(exchange, "urgent");
    }

    @Before(only = "show")
    void onlyShow() {
      Script.note(exchange, "onlyShow");
    }

    @Before(except = "show")
    void exceptShow() {
      Script.note(exchange, "exceptShow");
    }

    @Around
    void childAround(Next next) {
      Script.note(exchange, "(child");
      next.run();
      Script.note(exchange, "child)");
    }

    @After
    void childAfter() {
      Script.note(exchange, "childAfter");
    }
  }

  @Dependent
  @SkipCallback("parentAround")
  @SkipCallback(value = "parent", only = "show")
  @SkipCallback(value = "wide", except = "index")
  public static class YoungerController extends Parent implements Younger {
    @Override
    void parentAfter() {
      Script.note(exchange, "overridden");
    }
  }

  @ApplicationScoped
  public static class Audit {
    @Before
    @Responds(402)
    @Nullable Reply<?> audit(Exchange exchange) {
      Script.note(exchange, "audit:" + exchange.action().name());
      return exchange.request().param("id", Integer.class).orElse(0) == 13
          ? Reply.paymentRequired()
          : null;
    }
  }

  @ApplicationScoped
  @UseCallbacks(value = Audit.class, except = "index")
  public static class AuditedController implements Audited {
    private static final Key<String> GREETING = Key.named("greeting");
    @Inject Exchange exchange;
    @Inject Contract contract;

    @Before
    void own() {
      Script.note(exchange, "own");
      exchange.put(GREETING, "hello");
    }

    @Before(stage = Stage.RESPONSE)
    void beforeEncoding() {
      Script.note(exchange, exchange.response().mediaType().orElse("unencoded"));
    }

    @After(stage = Stage.RESPONSE, only = "index")
    void afterEncoding() {
      exchange.response().header("X-Encoded", exchange.response().mediaType().orElse(""));
    }

    @Override
    public String index() {
      return contract.endpoint(Audited.class).orElseThrow().actions().stream()
          .map(ActionModel::name)
          .collect(Collectors.joining(" "));
    }

    @Override
    public String show(int id) {
      return exchange.get(GREETING).orElse("lost");
    }
  }

  @ApplicationScoped
  public static class StagedController implements Staged {
    @Inject Exchange exchange;

    @AddStage(value = "authorize", after = Stage.HEADERS_AND_PARAMS)
    @Responds(403)
    @Nullable Reply<?> authorize() {
      Script.note(exchange, "authorize");
      return exchange.request().param("id", Integer.class).orElseThrow() == 13
          ? Reply.forbidden()
          : null;
    }

    @AddStage(value = "enrich", before = Stage.ACTION)
    void enrich() {
      Script.note(
          exchange, "enrich:" + exchange.request().payload(Note.class).orElseThrow().text());
    }

    @Before(stage = "authorize")
    void beforeAuthorize() {
      Script.note(exchange, "before");
    }

    @After(stage = "authorize")
    void afterAuthorize() {
      Script.note(exchange, "after");
    }

    @Around(stage = "enrich")
    void aroundEnrich(Next next) {
      Script.note(exchange, "(");
      next.run();
      Script.note(exchange, ")");
    }

    @Override
    public String create(int id, Note note) {
      return note.text();
    }
  }
}
