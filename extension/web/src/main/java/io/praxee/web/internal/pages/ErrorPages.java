package io.praxee.web.internal.pages;

import io.praxee.Default;
import io.praxee.Doc;
import io.praxee.Mode;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.plugin.Gate;
import io.praxee.plugin.Visit;
import io.praxee.web.internal.text.MediaTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Shows a browser a page in place of a problem. */
public final class ErrorPages implements Gate {
  /** The settings under {@code praxee.web.pages}. */
  public record Settings(
      @Doc("Whether browsers get errors as pages.") @Default("true") boolean errors,
      @Doc("The class-path folder of the application's own error pages.") @Default("error-pages")
          String folder,
      @Doc("Headers of HTML responses, by name; `off` drops a default one.")
          Map<String, String> headers) {}

  private static final String HTML = "text/html; charset=UTF-8";
  private static final int MOST_REMEMBERED = 2000;

  private final String folder;
  private final boolean development;
  private final ClassLoader loader;
  private final BuiltInPage builtIn = new BuiltInPage();
  private final Map<String, Optional<byte[]>> files = new ConcurrentHashMap<>();

  public ErrorPages(Settings settings, Mode mode, ClassLoader loader) {
    this.folder = settings.folder().replaceAll("^/+|/+$", "") + "/";
    this.development = mode == Mode.DEVELOPMENT;
    this.loader = loader;
  }

  @Override
  public @Nullable Reply<?> leave(Visit visit, Outcome outcome) {
    Problem problem = outcome.problem().orElse(null);
    if (problem == null) {
      return null;
    }
    outcome.addHeader("Vary", "Accept");
    String accept = visit.header("Accept");
    boolean oldBrowser =
        visit.exchange().flatMap(exchange -> exchange.get(BrowserGuard.REFUSED)).isPresent();
    // The oldest browsers do not ask for HTML by name.
    if (!MediaTypes.wantsPage(accept) && !(oldBrowser && !accept.contains("json"))) {
      return null;
    }
    outcome.addHeader("Vary", "Accept-Language");
    int status = outcome.status();
    List<String> languages = Languages.wanted(visit.header("Accept-Language"));
    boolean explained = development && (status == 404 || status >= 500);
    Reply<?> own =
        explained
            ? null
            : ownPage(
                status,
                oldBrowser ? "406-unsupported-browser" : Integer.toString(status),
                languages);
    if (own != null) {
      return own;
    }
    String kind =
        oldBrowser ? "browser" : status == 404 ? "missing" : status >= 500 ? "failed" : "refused";
    String language = BuiltInPage.languageFor(languages);
    List<String> details =
        explained || kind.equals("refused") ? details(problem, outcome) : List.of();
    return Reply.of(status, builtIn.html(status, kind, language, details))
        .mediaType(HTML)
        .header("Content-Language", language);
  }

  private @Nullable Reply<?> ownPage(int status, String name, List<String> languages) {
    for (String language : languages) {
      Optional<byte[]> page = file(name + "." + language + ".html");
      if (page.isPresent()) {
        return Reply.of(status, page.get()).mediaType(HTML).header("Content-Language", language);
      }
      if (language.equals("en")) {
        // The file with no language is taken to be English, and beats the client's later choices.
        break;
      }
    }
    return file(name + ".html").map(page -> Reply.of(status, page).mediaType(HTML)).orElse(null);
  }

  private Optional<byte[]> file(String name) {
    return development || (files.size() >= MOST_REMEMBERED && !files.containsKey(name))
        ? read(name)
        : files.computeIfAbsent(name, this::read);
  }

  private Optional<byte[]> read(String name) {
    try (InputStream in = loader.getResourceAsStream(folder + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> details(Problem problem, Outcome outcome) {
    List<String> details = new ArrayList<>(List.of(problem.detail()));
    problem
        .errors()
        .forEach(error -> details.add((error.pointer() + " " + error.detail()).strip()));
    if (development) {
      outcome
          .failure()
          .ifPresent(
              failure -> {
                StringWriter trace = new StringWriter();
                failure.printStackTrace(new PrintWriter(trace));
                details.add(trace.toString());
              });
    }
    return details;
  }
}
