package io.praxee.views.internal.assets;

import io.praxee.Body;
import io.praxee.Endpoint;
import io.praxee.NoDoc;
import io.praxee.Reply;
import io.praxee.Responds;
import io.praxee.Route;

/** The route of the assets. */
@Endpoint
@NoDoc
public interface AssetFiles {
  @Route("GET /{name*}")
  @Responds(304)
  @Responds(404)
  Reply<Body> asset(String name);
}
