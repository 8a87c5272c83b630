package io.praxee.benchmarks.page;

import io.praxee.Endpoint;
import io.praxee.Route;
import io.praxee.Writes;
import io.praxee.benchmarks.work.Post;
import java.util.List;

/** A page of 50 rows, whose template and layout are found by convention. */
@Endpoint
public interface Pages {
  @Route("GET //page")
  @Writes("text/html")
  List<Post> index();
}
