package io.praxee.sample.app.v2;

import io.praxee.Download;
import io.praxee.Operation;
import io.praxee.sample.app.store.ExportStore;
import io.praxee.sample.auth.CurrentUser;
import io.praxee.sample.design.v2.Exports;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

@ApplicationScoped
public class ExportsController implements Exports {
  @Inject ExportStore exports;
  @Inject CurrentUser caller;

  @Override
  public Operation create() {
    // Read now: the work runs after the request has ended.
    long ownerId = caller.id();
    return progress -> {
      progress.report(0, "Writing the articles.");
      return progress.hrefs().canonical(Exports.class, exports.write(ownerId));
    };
  }

  @Override
  public Download show(long id) {
    return Download.of(exports.read(id, caller.id())).named("articles.csv");
  }
}
