package io.praxee.tck.nodes;

import io.praxee.Download;
import io.praxee.Endpoint;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import org.eclipse.microprofile.config.ConfigProvider;

/** Serves files that are larger than the heap. */
@Endpoint
public interface Archive {
  @Route("GET /")
  default Download file(String name) {
    return Download.within(
        Path.of(ConfigProvider.getConfig().getValue("archive.folder", String.class)), name);
  }

  @Route("GET /heap")
  default long heap() {
    return Runtime.getRuntime().maxMemory();
  }

  @ApplicationScoped
  class Controller implements Archive {}
}
