package io.praxee.openapi.internal;

import io.praxee.Mode;
import io.praxee.model.Contract;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** All that the plugin publishes. The routing table is absent where internals are hidden. */
public record Site(Documents documents, Browser browser, Optional<RoutingTable> routes) {
  public static Site of(
      Contract contract, DocsSettings settings, Mode mode, Consumer<String> mistakes) {
    boolean internals = settings.internals().orElse(mode == Mode.DEVELOPMENT);
    Documents documents =
        Documents.of(
            contract, internals, (place, message) -> mistakes.accept(place + ": " + message));
    List<String> files = new ArrayList<>();
    contract.docsDecorators().forEach(decorator -> files.addAll(decorator.browserFiles()));
    files.addAll(settings.files());
    return new Site(
        documents,
        new Browser(documents, files, mistakes),
        internals ? Optional.of(new RoutingTable(contract)) : Optional.empty());
  }
}
