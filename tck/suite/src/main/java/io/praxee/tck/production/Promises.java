package io.praxee.tck.production;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.ErrorShape;
import io.praxee.Exchange;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Size;
import java.util.Map;

/** Keeps or breaks its contract, as the path says. */
@Endpoint
public interface Promises {
  record Word(@Size(max = 5) String text) {}

  @Route("GET /{conduct}")
  @Responds(value = 200, headers = "X-Count: \\d+")
  Reply<Word> show(String conduct, @Default("1") int page);

  @Route("GET //origin")
  String origin();

  @ApplicationScoped
  class Controller implements Promises {
    @Inject Exchange exchange;

    @Override
    public Reply<Word> show(String conduct, int page) {
      return switch (conduct) {
        case "status" -> Reply.gone();
        case "no-header" -> Reply.ok(new Word("kept"));
        case "bad-header" -> Reply.ok(new Word("kept")).header("X-Count", "many");
        case "body" -> Reply.ok(new Word("too long")).header("X-Count", "1");
        default -> Reply.ok(new Word("kept")).header("X-Count", "1");
      };
    }

    @Override
    public String origin() {
      return exchange.request().baseUrl() + " " + exchange.request().clientAddress();
    }
  }

  @ApplicationScoped
  class Messages implements ErrorShape<Map<String, String>> {
    @Override
    public int invalidInputStatus() {
      return 422;
    }

    @Override
    public Map<String, String> body(Problem problem) {
      return Map.of("message", problem.title());
    }
  }
}
