package io.praxee.views.internal.templates;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.praxee.views.TemplateEngine;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The templates of all engines. */
public final class Catalog {
  /** Paths and variants may come from a request, so no engine is asked for any other name. */
  private static final Pattern FILE =
      Pattern.compile("(?!.*(?:\\.\\.|//))[\\p{L}\\p{N}_][\\p{L}\\p{N}_./-]{0,500}");

  private static final int REMEMBERED = 10_000;

  private final List<TemplateEngine> engines;
  private final @Nullable Cache<Question, Optional<Found>> answers;

  private record Question(Search search, List<String> names, PageFormat format) {}

  public Catalog(List<TemplateEngine> engines, boolean remembers) {
    this.engines = List.copyOf(engines);
    answers =
        remembers
            ? Caffeine.newBuilder().executor(Runnable::run).maximumSize(REMEMBERED).build()
            : null;
  }

  /** Returns the best template with the first of the names that has one. */
  public Optional<Found> find(Search search, List<String> names, PageFormat format) {
    Question question = new Question(search, names, format);
    return answers == null ? answer(question) : answers.get(question, this::answer);
  }

  /** Returns the template in the first of the formats that has one, or says where it was sought. */
  public Found require(Search search, List<String> names, List<PageFormat> formats) {
    for (PageFormat format : formats) {
      Optional<Found> found = find(search, names, format);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new IllegalStateException("There is " + missing(search, names, formats));
  }

  /** Returns the end of a sentence about a template that does not exist. */
  public String missing(Search search, List<String> names, List<PageFormat> formats) {
    String searched =
        formats.stream()
            .flatMap(format -> search.candidates(names, format).stream())
            .filter(FILE.asMatchPredicate())
            .flatMap(file -> engines.stream().map(engine -> file + "." + engine.extension()))
            .collect(Collectors.joining(", "));
    return searched.isEmpty()
        ? "no template with such a name. A name is a relative path such as posts/show."
        : "no template \""
            + names.get(0)
            + "\". Add one of these, and let the build compile it: "
            + searched
            + ".";
  }

  private Optional<Found> answer(Question question) {
    for (String candidate : question.search().candidates(question.names(), question.format())) {
      for (TemplateEngine engine : engines) {
        String file = candidate + "." + engine.extension();
        Optional<TemplateEngine.Template> template =
            FILE.matcher(file).matches() ? engine.find(file) : Optional.empty();
        if (template.isPresent()) {
          return Optional.of(new Found(file, question.format(), template.get()));
        }
      }
    }
    return Optional.empty();
  }
}
