package io.praxee.manual;

import io.praxee.Doc;
import io.praxee.manual.Project.Source;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the modules declare. A record is found by the call that reads it or declares its plugin, and
 * a fixed limit is a constant with a {@link Doc}.
 */
final class DeclaredSettings {
  private static final Pattern READING =
      Pattern.compile(
          "(?:(?:read|tryRead)\\(\\s*\"(praxee[\\w.-]*)\"|Declaration\\.of\\(\\s*\"([\\w-]+)\")"
              + ",\\s*([\\w.]+)\\.class\\)([^;]*)");
  private static final Pattern CANDIDATE = Pattern.compile("@Doc\\(|record \\w*Settings\\(");
  private static final Pattern COMMENT = Pattern.compile("(?ms)^\\s*/\\*.*?\\*/");

  /** The rows by key, in the order of their records. */
  final Map<String, Setting> settings = new LinkedHashMap<>();

  /** The values of the fixed limits by their meaning. */
  final Map<String, String> fixedLimits = new TreeMap<>();

  private final List<Class<?>> documented = new ArrayList<>();
  private final List<Class<?>> read = new ArrayList<>();

  DeclaredSettings(List<Source> sources, ClassLoader loader) throws ReflectiveOperationException {
    for (Source source : sources) {
      if (CANDIDATE.matcher(source.text()).find() && !source.className().endsWith("-info")) {
        documented.addAll(List.of(loader.loadClass(source.className()).getNestMembers()));
      }
    }
    for (Source source : sources) {
      READING
          .matcher(COMMENT.matcher(source.text()).replaceAll(""))
          .results()
          .forEach(call -> add(call, source));
    }
    for (Class<?> type : documented) {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) && field.isAnnotationPresent(Doc.class)) {
          field.setAccessible(true);
          fixedLimits.put(field.getAnnotation(Doc.class).value(), String.valueOf(field.get(null)));
        }
      }
    }
  }

  /** The records that are named like settings, and that no call was found for. */
  List<Class<?>> overlooked() {
    return documented.stream()
        .filter(type -> type.isRecord() && type.getSimpleName().endsWith("Settings"))
        .filter(type -> type.getRecordComponents().length > 0)
        .filter(type -> read.stream().noneMatch(outer -> Setting.holds(outer, type)))
        .toList();
  }

  private void add(MatchResult call, Source source) {
    String plugin = call.group(2);
    String prefix = plugin == null ? call.group(1) : "praxee." + plugin;
    if (plugin != null) {
      put(
          new Setting(
              prefix + ".enabled",
              "boolean",
              "`" + !call.group(4).contains("optIn()") + "`",
              "Whether this plugin of `praxee-" + source.module().getFileName() + "` is used."));
    }
    if (!call.group(3).endsWith("NoSettings")) {
      Class<?> record = named(call.group(3), source);
      read.add(record);
      Setting.below(prefix, record).forEach(this::put);
    }
  }

  private void put(Setting setting) {
    settings.put(setting.key(), setting);
  }

  /** The record that a name in a source file means: of several, the nearest. */
  private Class<?> named(String name, Source source) {
    return documented.stream()
        .filter(type -> type.getName().replace('$', '.').endsWith("." + name))
        .max(Comparator.comparingLong(type -> sharedStart(type.getName(), source.className())))
        .orElseThrow(
            () ->
                new AssertionError(source.className() + " reads " + name + ", which has no @Doc."));
  }

  private static long sharedStart(String one, String other) {
    return Stream.iterate(1, length -> length <= one.length(), length -> length + 1)
        .takeWhile(length -> other.startsWith(one.substring(0, length)))
        .count();
  }
}
