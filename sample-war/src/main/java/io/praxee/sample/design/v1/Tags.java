package io.praxee.sample.design.v1;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Route;
import java.util.List;

@Endpoint(version = "1")
@Doc("The tags in use, sorted.")
public interface Tags {
  @Route("GET /")
  @Doc("Lists the tags.")
  TagList index();

  record TagList(List<String> tags) {}
}
