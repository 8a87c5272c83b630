package io.praxee.tck.lifecycle;

import io.praxee.ApplicationWide;
import io.praxee.Before;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Reply;
import io.praxee.Rescue;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Stage;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Throws the exception that the path names. */
@Endpoint
@Responds(402)
@Responds(404)
@Responds(409)
@Responds(410)
@Responds(422)
@Responds(423)
public interface Failures {
  @Route("GET /{kind}")
  String show(String kind) throws IOException;

  class Broad extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  class Narrow extends Broad {
    private static final long serialVersionUID = 1L;
  }

  class Narrowest extends Narrow {
    private static final long serialVersionUID = 1L;
  }

  class Declined extends Broad {
    private static final long serialVersionUID = 1L;
  }

  class Mapped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @ApplicationWide
  class Rescues {
    @Rescue(Narrowest.class)
    Reply<?> narrowest() {
      return Reply.gone().detail("application-wide, narrowest");
    }

    @Rescue(Narrow.class)
    Reply<?> narrow() {
      return Reply.gone().detail("application-wide, narrow");
    }
  }

  @Provider
  class Mapper implements ExceptionMapper<Mapped> {
    @Override
    public Response toResponse(Mapped mapped) {
      return Response.status(423).type("text/plain").entity("mapped").build();
    }
  }

  @ApplicationScoped
  class Controller implements Failures {
    @Override
    public String show(String kind) throws IOException {
      throw switch (kind) {
        case "broad" -> new Broad();
        case "narrow" -> new Narrow();
        case "narrowest" -> new Narrowest();
        case "declined" -> new Declined();
        case "wrapped" -> new CompletionException(new Narrow());
        case "mapped" -> new Mapped();
        case "rest" -> new NotFoundException("secret");
        case "reply" -> Reply.paymentRequired().detail("Pay first.").toException();
        case "checked" -> throw new IOException("disk");
        default -> new ArithmeticException();
      };
    }

    @Before(stage = Stage.LOAD_REQUEST)
    void early(Exchange exchange) {
      if (exchange.request().header("X-Fail").isPresent()) {
        throw new Broad();
      }
    }

    @Rescue(Broad.class)
    Reply<?> broad() {
      return Reply.conflict().detail("broad");
    }

    @Rescue(Narrow.class)
    Reply<?> narrow() {
      return Reply.conflict().detail("narrow");
    }

    @Rescue(Declined.class)
    @Nullable Reply<?> declined() {
      return null;
    }

    @Rescue(IOException.class)
    Reply<?> checked(IOException cause, Exchange exchange) {
      return Reply.unprocessableContent()
          .detail(cause.getMessage() + " in " + exchange.action().name());
    }

    @Rescue(ArithmeticException.class)
    Reply<?> broken() {
      throw new IllegalStateException("the rescue's secret");
    }
  }
}
