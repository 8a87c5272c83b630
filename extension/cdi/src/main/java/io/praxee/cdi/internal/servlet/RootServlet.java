package io.praxee.cdi.internal.servlet;

import jakarta.servlet.GenericServlet;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.net.MalformedURLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the WAR's files to the container and all else to the server's REST servlet. That servlet
 * mapped to everything would hide files, pages and other servlets' extensions.
 */
public final class RootServlet extends GenericServlet {
  private static final long serialVersionUID = 1L;
  private static final List<String> REST_SERVLETS =
      List.of(
          "org.glassfish.jersey.servlet.ServletContainer",
          "org.jboss.resteasy.plugins.server.servlet.HttpServlet30Dispatcher");

  private transient @Nullable Servlet rest;
  private boolean hasFiles;

  /** Is called by the server. */
  public RootServlet() {}

  @Override
  public void init() throws ServletException {
    Class<?> type =
        REST_SERVLETS.stream()
            .flatMap(name -> load(name).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new ServletException("Praxee runs on Jersey and RESTEasy, and found neither."));
    rest = getServletContext().createServlet(type.asSubclass(Servlet.class));
    rest.init(getServletConfig());
    hasFiles =
        Objects.requireNonNullElse(getServletContext().getResourcePaths("/"), Set.<String>of())
            .stream()
            .anyMatch(path -> !path.equals("/WEB-INF/") && !path.equals("/META-INF/"));
  }

  private Optional<Class<?>> load(String name) {
    try {
      return Optional.of(Class.forName(name, false, getServletContext().getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  @Override
  public void service(ServletRequest request, ServletResponse response)
      throws ServletException, IOException {
    HttpServletRequest http = (HttpServletRequest) request;
    if (hasFiles && isFile(http.getServletPath())) {
      getServletContext().getNamedDispatcher("default").forward(request, response);
    } else {
      Objects.requireNonNull(rest).service(new AtRoot(http), response);
    }
  }

  private boolean isFile(String path) throws MalformedURLException {
    return path.lastIndexOf('.') > path.lastIndexOf('/')
        && getServletContext().getResource(path) != null;
  }

  @Override
  public void destroy() {
    if (rest != null) {
      rest.destroy();
    }
  }

  /** A request as a servlet that is mapped to everything would get it. */
  private static final class AtRoot extends HttpServletRequestWrapper {
    AtRoot(HttpServletRequest request) {
      super(request);
    }

    @Override
    public String getServletPath() {
      return "";
    }

    @Override
    public String getPathInfo() {
      return super.getServletPath();
    }
  }
}
