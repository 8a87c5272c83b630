package io.praxee.tck.lifecycle;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.ErrorShape;
import io.praxee.Errors;
import io.praxee.Exchange;
import io.praxee.Header;
import io.praxee.InputError;
import io.praxee.Params;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Min;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;

/** Endpoints with traits, defaults, response templates and an error shape of their own. */
public final class Declarations {
  private Declarations() {}

  public record Paging(@Default("1") @Min(1) int page) {}

  @Retention(RetentionPolicy.RUNTIME)
  @Responds(value = 503, doc = "On a break.", headers = "Retry-After")
  public @interface OnABreak {}

  @Retention(RetentionPolicy.RUNTIME)
  @Header(value = "X-Tenant", pattern = "[a-z]+")
  @Params(Paging.class)
  @OnABreak
  public @interface Tenanted {}

  @Endpoint
  @Status(202)
  @Responds(409)
  @Header(value = "X-Kind", equalTo = "general")
  public interface Declared {
    @Route("GET /traited")
    @Tenanted
    Reply<String> traited();

    @Route("GET /defaults")
    String defaults();

    @Route("GET /own")
    @Status(200)
    @Header(value = "X-Kind", equalTo = "special")
    String own();

    @Route("GET /status/{status}")
    Reply<String> status(int status);
  }

  @ApplicationScoped
  public static class DeclaredController implements Declared {
    @Inject Exchange exchange;

    @Override
    public Reply<String> traited() {
      int page = exchange.request().params(Paging.class).page();
      return page > 9 ? Reply.serviceUnavailable() : Reply.accepted("page " + page);
    }

    @Override
    public String defaults() {
      return "defaults";
    }

    @Override
    public String own() {
      return "own";
    }

    @Override
    public Reply<String> status(int status) {
      return Reply.of(status);
    }
  }

  public record Complaint(String message, List<String> fields) {}

  @ApplicationScoped
  public static class Complaints implements ErrorShape<Complaint> {
    @Override
    public int invalidInputStatus() {
      return 422;
    }

    @Override
    public Complaint body(Problem problem) {
      return new Complaint(
          problem.title(), problem.errors().stream().map(InputError::pointer).toList());
    }
  }

  @Endpoint
  @Errors(Complaints.class)
  public interface Shaped {
    @Route("GET /{id}")
    Optional<String> show(int id);
  }

  @ApplicationScoped
  public static class ShapedController implements Shaped {
    @Override
    public Optional<String> show(int id) {
      return Optional.empty();
    }
  }
}
