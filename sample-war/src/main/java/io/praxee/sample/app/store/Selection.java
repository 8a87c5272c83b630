package io.praxee.sample.app.store;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Narrows a list of articles. Null narrows nothing. */
public record Selection(
    @Nullable String tag,
    @Nullable String author,
    @Nullable String fan,
    @Nullable Long followerId) {
  /** Every article. */
  public static final Selection ALL = new Selection(null, null, null, null);

  /** The articles of those whom a user follows. */
  public static Selection feedOf(long userId) {
    return new Selection(null, null, null, userId);
  }

  /** The conditions on an article {@code a}, each with the value of its one parameter {@code ?}. */
  Map<String, Object> conditions() {
    Map<String, Object> conditions = new LinkedHashMap<>();
    conditions.put("a.id in (select b.id from ArticleEntity b join b.tags t where t = ?)", tag);
    conditions.put("a.author.username = ?", author);
    conditions.put(
        "a.id in (select c.id from ArticleEntity c join c.fans f where f.username = ?)", fan);
    conditions.put(
        "a.author.id in (select w.id from UserEntity u join u.followed w where u.id = ?)",
        followerId);
    conditions.values().removeIf(Objects::isNull);
    return conditions;
  }
}
