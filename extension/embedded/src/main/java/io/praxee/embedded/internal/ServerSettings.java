package io.praxee.embedded.internal;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.core.internal.config.Configuration;
import io.praxee.core.internal.support.Mistakes;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;

/** The {@code praxee.server.*} settings. */
record ServerSettings(
    @Doc("The address to listen on. `0.0.0.0` is every interface.") @Default("127.0.0.1")
        String host,
    @Doc("The port to listen on. `0` takes a free one.") @Default("8080") @Min(0) @Max(65_535)
        int port,
    @Doc("A path before everything, such as `/shop`.")
        @Default("/")
        @Pattern(
            regexp = "\\s*/*+([\\w~-][\\w.~-]*+/*+)*\\s*",
            message = "expected a path such as /shop, of letters, digits and . _ ~ -")
        String contextPath,
    @Doc("How long a stop waits for requests in flight.") @Default("PT20S") Duration shutdownGrace,
    @Doc("How many requests run at once. Others wait.") @Default("64") @Min(1) @Max(100_000)
        int threads,
    @Doc("The bytes of the request line and the headers together.")
        @Default("32768")
        @Min(1024)
        @Max(16_777_216)
        int maxHeaderSize) {

  ServerSettings {
    host = host.strip();
    contextPath = ("/" + contextPath.strip()).replaceAll("/+", "/").replaceFirst("/$", "");
    if (shutdownGrace.isNegative()) {
      throw new IllegalArgumentException(
          "shutdown-grace is negative. Set it to a duration such as 20s.");
    }
  }

  static ServerSettings from(Config config) {
    Mistakes mistakes = new Mistakes();
    ServerSettings settings =
        new Configuration(config, mistakes).read("praxee.server", ServerSettings.class);
    mistakes.throwIfAny();
    return settings;
  }
}
