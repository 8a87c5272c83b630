package io.praxee.sample.app.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;

/** A comment on an article. */
@Entity
@Table(name = "blog_comment")
public class CommentEntity {
  @Id @GeneratedValue private long id;

  @ManyToOne(optional = false)
  private ArticleEntity article;

  @ManyToOne(optional = false)
  private UserEntity author;

  @Column(nullable = false, length = 10_000)
  private String body;

  @Column(nullable = false)
  private Instant createdAt;

  @Column(nullable = false)
  private Instant updatedAt;

  protected CommentEntity() {}

  CommentEntity(ArticleEntity article, UserEntity author, String body) {
    this.article = article;
    this.author = author;
    this.body = body;
    createdAt = EpochMillis.now();
    updatedAt = createdAt;
  }

  public void revise(String body) {
    this.body = body;
    updatedAt = EpochMillis.now();
  }

  public long getId() {
    return id;
  }

  public ArticleEntity getArticle() {
    return article;
  }

  public UserEntity getAuthor() {
    return author;
  }

  public String getBody() {
    return body;
  }

  public Instant getCreatedAt() {
    return createdAt;
  }

  public Instant getUpdatedAt() {
    return updatedAt;
  }
}
