package io.praxee.sample.app.store;

import io.praxee.Reply;
import io.praxee.Upload;
import io.praxee.jpa.Mapping;
import io.praxee.jpa.Rows;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Articles and their comments. What is missing is a 404, and what is another's a 403. */
@ApplicationScoped
public class ArticleStore {
  @PersistenceContext EntityManager entities;
  @Inject Event<Published> published;

  /** Newest first. */
  public List<ArticleEntity> list(Selection selection, int offset, int limit) {
    return query(
            "select a", selection, " order by a.createdAt desc, a.id desc", ArticleEntity.class)
        .setFirstResult(offset)
        .setMaxResults(limit)
        .getResultList();
  }

  public <T> Rows<T> rows(Mapping<T> mapping) {
    return mapping.in(entities);
  }

  public long count(Selection selection) {
    return query("select count(a)", selection, "", Long.class).getSingleResult();
  }

  /** The tags in use, sorted. */
  public List<String> tags() {
    return List.copyOf(
        new TreeSet<>(
            entities
                .createQuery("select distinct t from ArticleEntity a join a.tags t", String.class)
                .getResultList()));
  }

  public ArticleEntity get(String slug) {
    return find(slug, LockModeType.NONE);
  }

  /** The article, held against other changes until the transaction ends. */
  public ArticleEntity locked(String slug) {
    return find(slug, LockModeType.PESSIMISTIC_WRITE);
  }

  /** The article, locked, for its author to change. */
  public ArticleEntity own(String slug, UserEntity user) {
    ArticleEntity article = locked(slug);
    refuseOthers(article.getAuthor(), user);
    return article;
  }

  public ArticleEntity publish(UserEntity author, Draft draft) {
    ArticleEntity article = new ArticleEntity(author, draft);
    entities.persist(article);
    published.fire(new Published(article));
    return article;
  }

  public void delete(String slug, UserEntity user) {
    ArticleEntity article = own(slug, user);
    deleteCover(article);
    entities.remove(article);
  }

  public CoverEntity cover(String slug) {
    return Optional.ofNullable(entities.find(CoverEntity.class, get(slug).getId()))
        .orElseThrow(() -> Reply.notFound().detail("The article has no cover.").toException());
  }

  public ArticleEntity setCover(String slug, UserEntity user, Upload file) {
    ArticleEntity article = own(slug, user);
    deleteCover(article);
    try {
      entities.persist(new CoverEntity(article.getId(), file, article.markCovered()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return article;
  }

  public CommentEntity addComment(String slug, UserEntity author, String body) {
    CommentEntity comment = new CommentEntity(locked(slug), author, body);
    entities.persist(comment);
    // Gives it its id.
    entities.flush();
    return comment;
  }

  public CommentEntity comment(String slug, long id) {
    return Optional.ofNullable(entities.find(CommentEntity.class, id))
        .filter(comment -> comment.getArticle().getSlug().equals(slug))
        .orElseThrow(() -> Reply.notFound().detail("There is no such comment.").toException());
  }

  /** The comment, for its author to change. */
  public CommentEntity ownComment(String slug, long id, UserEntity user) {
    CommentEntity comment = comment(locked(slug).getSlug(), id);
    refuseOthers(comment.getAuthor(), user);
    return comment;
  }

  public void deleteComment(String slug, long id, UserEntity user) {
    entities.remove(ownComment(slug, id, user));
  }

  private void deleteCover(ArticleEntity article) {
    entities
        .createQuery("delete from CoverEntity c where c.articleId = :id")
        .setParameter("id", article.getId())
        .executeUpdate();
  }

  private ArticleEntity find(String slug, LockModeType lock) {
    return entities
        .createQuery("select a from ArticleEntity a where a.slug = :slug", ArticleEntity.class)
        .setParameter("slug", slug)
        .setLockMode(lock)
        .getResultList()
        .stream()
        .findFirst()
        .orElseThrow(() -> Reply.notFound().detail("There is no such article.").toException());
  }

  private static void refuseOthers(UserEntity author, UserEntity user) {
    if (author.getId() != user.getId()) {
      throw Reply.forbidden().detail("Only its author may change this.").toException();
    }
  }

  private <T> TypedQuery<T> query(String select, Selection selection, String order, Class<T> type) {
    StringJoiner where = new StringJoiner(" and ", " where ", "").setEmptyValue("");
    List<Object> values = new ArrayList<>();
    selection
        .conditions()
        .forEach(
            (condition, value) -> {
              values.add(value);
              where.add(condition.replace("?", "?" + values.size()));
            });
    TypedQuery<T> query =
        entities.createQuery(select + " from ArticleEntity a" + where + order, type);
    for (int i = 0; i < values.size(); i++) {
      query.setParameter(i + 1, values.get(i));
    }
    return query;
  }
}
