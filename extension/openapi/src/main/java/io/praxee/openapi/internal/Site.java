package io.praxee.openapi.internal;

import io.praxee.Mode;
import io.praxee.model.Contract;
import io.praxee.plugin.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that the plugin publishes. The routing table is absent where internals are hidden. */
public record Site(Documents documents, Browser browser, Optional<RoutingTable> routes) {
  static Site of(Contract contract, DocsSettings settings, Setup setup) {
    boolean internals = settings.internals().orElse(setup.mode() == Mode.DEVELOPMENT);
    Documents documents =
        Documents.of(
            contract, internals, (place, message) -> setup.mistake(place + ": " + message));
    List<String> files = new ArrayList<>();
    contract.docsDecorators().forEach(decorator -> files.addAll(decorator.browserFiles()));
    files.addAll(settings.files());
    return new Site(
        documents,
        new Browser(documents, files, setup::mistake),
        internals ? Optional.of(new RoutingTable(contract)) : Optional.empty());
  }
}
