package io.praxee.jpa;

import io.praxee.jpa.internal.query.Declared;
import io.praxee.jpa.internal.query.Search;
import io.praxee.jpa.internal.query.Tables;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says where in an entity the attributes of a representation come from. By default each is the
 * entity's attribute of the same Java name, also inside associations, embeddables and collections.
 * It is immutable and thread-safe, and remembers what it has worked out, so keep it in a constant.
 *
 * <pre>{@code
 * static final Mapping<Post> POSTS =
 *     Mapping.of(Post.class, PostEntity.class)
 *         .path("tags", "tags.name")
 *         .expression("likes", Integer.class, "size(this.likedBy)")
 *         .computed("url", row -> "/posts/" + row.get("slug", String.class), "slug");
 *
 * return POSTS.in(entityManager).where("this.blog.id = ?1", blogId).page(query);
 * }</pre>
 *
 * <p>Its first use checks all of it, and throws an {@link IllegalStateException} that lists every
 * attribute that does not fit.
 *
 * @param <T> the representation
 */
public final class Mapping<T> {
  private static final int USUAL_MAX_NESTED = 20_000;

  private final Class<T> representation;
  private final Declared declared;
  private final int maxNested;
  private final Tables tables;

  private Mapping(Class<T> representation, Declared declared, int maxNested) {
    this.representation = representation;
    this.declared = declared;
    this.maxNested = maxNested;
    this.tables = new Tables(declared);
  }

  /** Maps a representation to an entity or, for use in {@link #with}, to an embeddable. */
  public static <T> Mapping<T> of(Class<T> representation, Class<?> entity) {
    return new Mapping<>(representation, Declared.of(representation, entity), USUAL_MAX_NESTED);
  }

  /**
   * Returns a copy in which an attribute is stored under another name.
   *
   * @param attribute its Java name, as in all methods of this class
   * @param path attributes of the entity joined with dots, of which one may be a collection
   */
  public Mapping<T> path(String attribute, String path) {
    return from(attribute, new Declared.Stored(path));
  }

  /**
   * Returns a copy in which the database works an attribute out. It can be filtered and ordered by.
   *
   * @param type the type of the expression
   * @param jpql a scalar expression, or a subquery in parentheses, in which {@code this} is the
   *     entity
   */
  public Mapping<T> expression(String attribute, Class<?> type, String jpql) {
    return from(attribute, new Declared.Expression(type, jpql));
  }

  /**
   * Returns a copy in which a function works an attribute out, if it is selected. It cannot be
   * filtered or ordered by.
   *
   * @param function returns the value with no {@code Optional}, and a sequence as a {@code List}
   * @param needs the paths of the entity's basic values that the function reads
   */
  public Mapping<T> computed(
      String attribute, Function<Row, ? extends @Nullable Object> function, String... needs) {
    return from(attribute, new Declared.Computed(function, List.of(needs)));
  }

  /**
   * Returns a copy that reads these attributes even if they are not selected, for a constructor or
   * a controller that needs them. Any other is then null, zero or empty.
   */
  public Mapping<T> always(String... attributes) {
    return new Mapping<>(representation, declared.withAlways(List.of(attributes)), maxNested);
  }

  /**
   * Returns a copy that uses another mapping wherever its representation occurs inside this one.
   */
  public Mapping<T> with(Mapping<?> nested) {
    return new Mapping<>(representation, declared.withNested(nested.declared), maxNested);
  }

  /**
   * Returns a copy that answers 400 if one selected collection has more rows than this, for all
   * items of a page together. By default it is 20,000.
   */
  public Mapping<T> maxNestedRows(int rows) {
    if (rows < 1 || rows == Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "maxNestedRows is 1 to " + (Integer.MAX_VALUE - 1) + ", not " + rows + ".");
    }
    return new Mapping<>(representation, declared, rows);
  }

  /** Returns all rows of the entity. Nothing is read yet. */
  public Rows<T> in(EntityManager entityManager) {
    return new Rows<>(representation, new Search(entityManager, tables, maxNested, List.of()));
  }

  private Mapping<T> from(String attribute, Declared.Source source) {
    return new Mapping<>(representation, declared.withSource(attribute, source), maxNested);
  }
}
