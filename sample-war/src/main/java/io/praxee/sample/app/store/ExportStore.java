package io.praxee.sample.app.store;

import io.praxee.Reply;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Writes a user's articles as CSV, and keeps the file for a day. */
@ApplicationScoped
@Transactional
public class ExportStore {
  private static final Duration LIFETIME = Duration.ofDays(1);

  @PersistenceContext EntityManager entities;

  /** Returns the id of the new file. */
  public long write(long ownerId) {
    StringBuilder csv =
        new StringBuilder(Csv.row("slug", "title", "description", "body", "tags", "createdAt"));
    for (ArticleEntity article : articlesOf(ownerId)) {
      csv.append(
          Csv.row(
              article.getSlug(),
              article.getTitle(),
              article.getDescription(),
              article.getBody(),
              String.join(", ", article.sortedTags()),
              article.getCreatedAt().toString()));
    }
    ExportEntity export =
        new ExportEntity(ownerId, csv.toString().getBytes(StandardCharsets.UTF_8));
    entities.persist(export);
    entities.flush();
    entities
        .createQuery("delete from ExportEntity e where e.createdAt < :oldest")
        .setParameter("oldest", oldest())
        .executeUpdate();
    return export.id;
  }

  /** Another user's file looks like none at all. */
  public byte[] read(long id, long ownerId) {
    return Optional.ofNullable(entities.find(ExportEntity.class, id))
        .filter(export -> export.ownerId == ownerId && export.createdAt.isAfter(oldest()))
        .map(export -> export.content)
        .orElseThrow(() -> Reply.notFound().detail("You have no such export.").toException());
  }

  private List<ArticleEntity> articlesOf(long authorId) {
    return entities
        .createQuery(
            "select a from ArticleEntity a where a.author.id = :id order by a.createdAt desc, a.id desc",
            ArticleEntity.class)
        .setParameter("id", authorId)
        .getResultList();
  }

  private static Instant oldest() {
    return Instant.now().minus(LIFETIME);
  }
}
