package io.praxee.jpa.internal.query;

import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Type;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value, as a statement can name it.
 *
 * @param entity what the alias stands for; null for an element of an element collection
 * @param below embedded and basic attributes, each with a leading dot
 * @param type what is there
 */
record Place(@Nullable EntityType<?> entity, String alias, String below, Type<?> type) {
  // The first two alternatives pass over literals.
  private static final Pattern THIS = Pattern.compile("'[^']*'|\"[^\"]*\"|(?<![\\w.:])(this)\\b");
  private static final Pattern SIZE =
      Pattern.compile("'[^']*'|(?i:\\bsize)\\s*\\(\\s*this((?:\\.\\w+)+)\\s*\\)");

  String jpql() {
    return alias + below;
  }

  /** Returns an application's JPQL, with this place for the word {@code this}. */
  String fill(String expression) {
    String counted =
        SIZE.matcher(expression)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) == null || entity == null
                            ? found.group()
                            : count(entity, below + found.group(1))));
    return THIS.matcher(counted)
        .replaceAll(
            found -> Matcher.quoteReplacement(found.group(1) == null ? found.group() : jpql()));
  }

  /** EclipseLink's own {@code size} drops rows with empty collections, or counts wrongly. */
  private String count(EntityType<?> owner, String collection) {
    return "(select count(%1$s_o%2$s) from %3$s %1$s_o join %1$s_o%4$s %1$s_e where %1$s_o = %1$s)"
        .formatted(alias, Trail.identifierOf(owner).get(0), owner.getName(), collection);
  }

  /**
   * Returns a condition that is true if there is a value. An embeddable has one unless all its
   * columns are null.
   */
  String isPresent() {
    Stream<String> columns =
        type instanceof EntityType<?> joined
            ? Trail.identifierOf(joined).stream().limit(1)
            : type instanceof EmbeddableType<?> embeddable
                ? Trail.attributesOf(embeddable).stream().flatMap(Trail::columnsOf)
                : Stream.of("");
    return columns
        .map(column -> jpql() + column + " is not null")
        .collect(Collectors.joining(" or ", "(", ")"));
  }
}
