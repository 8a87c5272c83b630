package io.praxee.core.internal.config;

import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.Suggestions;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigValue;

/**
 * Reads settings into records, at deployment. The component {@code limits.bodySize} under the
 * prefix {@code praxee} is the key {@code praxee.limits.body-size}. Several records may share a
 * prefix.
 */
public final class Configuration {
  private static final System.Logger LOG = System.getLogger(Configuration.class.getName());
  private static final Pattern PROFILE = Pattern.compile("^%[^.]+\\.");

  private final Config config;
  private final Mistakes mistakes;
  private final Set<String> names = new TreeSet<>();
  private final List<KeyPattern> known = new ArrayList<>();

  public Configuration(Config config, Mistakes mistakes) {
    this.config = config;
    this.mistakes = mistakes;
    config.getPropertyNames().forEach(name -> names.add(PROFILE.matcher(name).replaceFirst("")));
    // SmallRye also lists each environment variable under a guessed dotted name.
    Set<String> variables = Set.copyOf(names);
    names.removeIf(
        name ->
            !name.equals(KeyPattern.asVariable(name))
                && variables.contains(KeyPattern.asVariable(name)));
  }

  /**
   * Returns the record. A bad value is recorded as a mistake and replaced by its default, so that
   * the deployment can go on to find others.
   *
   * @throws MistakesException if a component with no default is missing or bad
   */
  public <R extends Record> R read(String prefix, Class<R> type) {
    Optional<R> record = tryRead(prefix, type);
    if (record.isEmpty()) {
      mistakes.throwIfAny();
    }
    return record.orElseThrow();
  }

  /** Like {@link #read}, but is empty where that throws. */
  public <R extends Record> Optional<R> tryRead(String prefix, Class<R> type) {
    return bind(prefix, type, values(prefix, type, Map.of()));
  }

  /** Returns the text of a record's keys, from the configuration or else from a lower source. */
  public Map<String, Value> values(
      String prefix, Class<? extends Record> type, Map<String, Value> lower) {
    List<KeyPattern> patterns = KeyPattern.of(prefix, type);
    known.addAll(patterns);
    Map<String, Value> values = new TreeMap<>();
    for (KeyPattern pattern : patterns) {
      Stream<String> keys =
          pattern.isFixed()
              ? Stream.of(pattern.template())
              : names.stream().flatMap(name -> pattern.keyOf(name).stream());
      keys.forEach(key -> lookUp(key).ifPresent(value -> values.put(key, value)));
    }
    // A list is replaced whole, never item by item.
    Set<String> replaced =
        values.keySet().stream().map(Configuration::withoutIndex).collect(Collectors.toSet());
    lower.forEach(
        (key, value) -> {
          if (!replaced.contains(withoutIndex(key))) {
            values.put(key, value);
          }
        });
    return values;
  }

  /** Converts and validates values that {@link #values} returned, as {@link #tryRead} does. */
  public <R extends Record> Optional<R> bind(
      String prefix, Class<R> type, Map<String, Value> values) {
    try (Constraints constraints = new Constraints()) {
      return new RecordBinder(values, new Scalars(config), constraints, new Refusals(mistakes))
          .bind(prefix, type);
    }
  }

  /** Includes keys from outside MicroProfile Config in {@link #warnAboutUnknownKeys}. */
  public void watchKeys(Set<String> keys) {
    names.addAll(keys);
  }

  /** Logs a warning for each {@code praxee.*} key that no record has read. Call it last. */
  public void warnAboutUnknownKeys() {
    unknownKeys().forEach(warning -> LOG.log(Level.WARNING, warning));
  }

  List<String> unknownKeys() {
    List<String> keys = known.stream().map(KeyPattern::template).toList();
    List<String> variables = keys.stream().map(KeyPattern::asVariable).toList();
    return names.stream()
        // The embedded server reads its own keys, and on other servers they do no harm.
        .filter(name -> isBelow(name, "praxee.") && !isBelow(name, "praxee.server."))
        .filter(name -> known.stream().allMatch(pattern -> pattern.keyOf(name).isEmpty()))
        .map(
            name ->
                "The setting "
                    + name
                    + " is unknown and has no effect."
                    + Suggestions.didYouMean(name, name.contains(".") ? keys : variables))
        .toList();
  }

  private Optional<Value> lookUp(String key) {
    try {
      ConfigValue found = config.getConfigValue(key);
      String written = found.getRawValue() != null ? found.getRawValue() : found.getValue();
      if (written == null) {
        return Optional.empty();
      }
      String text =
          found.getValue() == null && !written.contains("${") ? written : found.getValue();
      return Optional.of(
          new Value(
              text,
              written,
              Objects.requireNonNullElse(found.getSourceName(), "the configuration")));
    } catch (NoSuchElementException | IllegalArgumentException unexpandable) {
      return Optional.of(new Value(null, "${...}", "the configuration"));
    }
  }

  private static boolean isBelow(String name, String start) {
    return name.startsWith(start) || name.startsWith(KeyPattern.asVariable(start));
  }

  private static String withoutIndex(String key) {
    int bracket = key.indexOf('[');
    return bracket < 0 ? key : key.substring(0, bracket);
  }
}
