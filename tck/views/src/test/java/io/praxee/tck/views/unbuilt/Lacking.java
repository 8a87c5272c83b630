package io.praxee.tck.views.unbuilt;

import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import io.praxee.Writes;
import io.praxee.views.FormPage;
import io.praxee.views.Layout;
import io.praxee.views.Renders;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Actions whose templates are missing. */
@Endpoint
@Layout(value = Layout.NONE, only = "nobody")
public interface Lacking {
  @Route("GET /page")
  @Writes("text/html")
  List<String> page();

  @Route("GET /named")
  @Renders("other/thing")
  void named();

  @Route("GET /framed")
  @Layout("golden")
  void framed();

  @Route("POST /")
  @FormPage("framed")
  void save(@Payload Map<String, String> values);

  /** Never runs. */
  @ApplicationScoped
  class LackingController implements Lacking {
    @Override
    public List<String> page() {
      return List.of();
    }

    @Override
    public void named() {}

    @Override
    public void framed() {}

    @Override
    public void save(Map<String, String> values) {}
  }
}
