package io.praxee.sample.design.v2;

import io.praxee.CacheControl;
import io.praxee.Doc;
import io.praxee.Download;
import io.praxee.Endpoint;
import io.praxee.Idempotent;
import io.praxee.Operation;
import io.praxee.OperationActions;
import io.praxee.Route;
import io.praxee.sample.auth.RequiresAuthentication;

@Endpoint(version = "2")
@Doc("Copies of a user's own articles.")
@RequiresAuthentication
public interface Exports extends OperationActions {
  @Route("POST /")
  @Idempotent
  @Doc("Starts an export. Its status leads to the file.")
  Operation create();

  @Route("GET /{id}")
  @CacheControl("private, no-cache")
  @Doc("Downloads a finished export as CSV. It is kept for a day.")
  Download show(long id);
}
