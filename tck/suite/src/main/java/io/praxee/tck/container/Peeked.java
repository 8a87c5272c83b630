package io.praxee.tck.container;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A form whose body a servlet filter uses up by asking for a parameter. */
public final class Peeked {
  private Peeked() {}

  public record Entry(String name, List<String> tags, @Nullable String page) {}

  public record Received(Entry entry, String page) {}

  @Endpoint
  public interface Guestbook {
    @Route("POST /")
    Received sign(@Default("none") String page, @Payload Entry entry);
  }

  @ApplicationScoped
  public static class GuestbookController implements Guestbook {
    @Override
    public Received sign(String page, Entry entry) {
      return new Received(entry, page);
    }
  }

  @WebFilter("/guestbook/*")
  public static class Peek implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      ((HttpServletResponse) response).setHeader("X-Peeked", request.getParameter("tags"));
      chain.doFilter(request, response);
    }
  }
}
