package io.praxee.tck.views.site;

import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.views.Layout;
import io.praxee.views.Renders;
import jakarta.enterprise.context.ApplicationScoped;

/** Declared layouts. */
@Endpoint
@Layout(value = "print", only = "printed")
@Layout(
    value = Layout.NONE,
    except = {"printed", "inherited"})
public interface Reports {
  @Route("GET /inherited")
  void inherited();

  @Route("GET /printed")
  @Renders("inherited")
  void printed();

  @Route("GET /bare")
  @Renders("inherited")
  void bare();

  @Route("GET /own")
  @Renders("inherited")
  @Layout("application")
  void own();

  /** Has no template of its own. */
  @ApplicationScoped
  class ReportsController extends AdminController implements Reports {
    @Override
    public void inherited() {}

    @Override
    public void printed() {}

    @Override
    public void bare() {}

    @Override
    public void own() {}
  }
}
