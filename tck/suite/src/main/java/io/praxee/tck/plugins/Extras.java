package io.praxee.tck.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.Converter;
import io.praxee.Endpoint;
import io.praxee.Exchange;
import io.praxee.Format;
import io.praxee.Route;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Vetoed;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plugin that adds endpoints, formats and a parameter type. */
@ApplicationScoped
public class Extras implements Plugin<Plugin.NoSettings> {
  public record Shelf(char row, int place) {}

  @Endpoint
  @Vetoed
  public interface Probes {
    @Route("GET /ready")
    String ready();

    @Route("GET /taken")
    String taken();

    @Route("GET /plain")
    String plain();
  }

  @Override
  public Declaration<NoSettings> prepare() {
    return Declaration.of("extras", NoSettings.class);
  }

  @Override
  public void setup(Setup setup, NoSettings none) {
    setup.addEndpoint(Probes.class, new Answers(), "/probes");
    setup.addFormat(new Pairs());
    setup.addConverter(Shelf.class, new Shelves());
    setup.eachAction(
        action -> {
          if (action.bodyType() == Ledger.Entry.class) {
            action.addRenderer("card", "text/x-card", Extras::card);
          }
        });
  }

  private static byte[] card(Exchange exchange) {
    return ("[" + ((Ledger.Entry) exchange.response().body().orElseThrow()).text() + "]")
        .getBytes(UTF_8);
  }

  private static final class Answers implements Probes {
    @Override
    public String ready() {
      return "plugin";
    }

    @Override
    public String taken() {
      return "plugin";
    }

    @Override
    public String plain() {
      return "plugin";
    }
  }

  private static final class Shelves implements Converter<Shelf> {
    @Override
    public Shelf parse(String text) {
      return new Shelf(text.charAt(0), Integer.parseInt(text.substring(1)));
    }

    @Override
    public String format(Shelf shelf) {
      return "%c%02d".formatted(shelf.row(), shelf.place());
    }
  }

  private static final class Pairs implements Format.Reader, Format.Writer {
    @Override
    public String name() {
      return "pairs";
    }

    @Override
    public String mediaType() {
      return "text/x-pairs";
    }

    @Override
    public Object read(byte[] body, Charset charset) {
      return new String(body, charset)
          .lines()
          .map(line -> line.split(": ", 2))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    @Override
    public void write(@Nullable Object value, OutputStream out) throws IOException {
      for (Map.Entry<?, ?> pair : ((Map<?, ?>) Objects.requireNonNull(value)).entrySet()) {
        out.write((pair.getKey() + ": " + pair.getValue() + "\n").getBytes(UTF_8));
      }
    }
  }
}
