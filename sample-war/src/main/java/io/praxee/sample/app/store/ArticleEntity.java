package io.praxee.sample.app.store;

import io.praxee.Revision;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** An article, with its tags, fans and comments. */
@Entity
@Table(name = "blog_article")
public class ArticleEntity {
  @Id @GeneratedValue private long id;

  @Column(nullable = false, unique = true)
  private String slug;

  @Column(nullable = false)
  private String title;

  @Column(nullable = false, length = 1_000)
  private String description;

  @Column(nullable = false, length = 100_000)
  private String body;

  @Column(nullable = false)
  private Instant createdAt;

  @Column(nullable = false)
  private Instant updatedAt;

  /** Unlike {@code updatedAt}, it also moves with the fans and the cover. */
  @Column(nullable = false)
  private Instant changedAt;

  private boolean covered;

  @ManyToOne(optional = false)
  private UserEntity author;

  @ElementCollection
  @CollectionTable(name = "blog_tag", joinColumns = @JoinColumn(name = "article_id"))
  @Column(name = "tag", nullable = false)
  private Set<String> tags = new HashSet<>();

  @ManyToMany
  @JoinTable(
      name = "blog_favorite",
      joinColumns = @JoinColumn(name = "article_id"),
      inverseJoinColumns = @JoinColumn(name = "fan_id"))
  private Set<UserEntity> fans = new HashSet<>();

  @OneToMany(mappedBy = "article", cascade = CascadeType.REMOVE)
  @OrderBy("createdAt DESC, id DESC")
  private List<CommentEntity> comments = new ArrayList<>();

  protected ArticleEntity() {}

  ArticleEntity(UserEntity author, Draft draft) {
    this.author = author;
    slug = Slugs.of(draft.title());
    title = draft.title();
    description = draft.description();
    body = draft.body();
    tags.addAll(draft.tags());
    createdAt = EpochMillis.now();
    updatedAt = createdAt;
    changedAt = createdAt;
  }

  /** Replaces what the author wrote. The slug stays, so links keep working. */
  public void revise(Draft draft) {
    title = draft.title();
    description = draft.description();
    body = draft.body();
    tags.retainAll(draft.tags());
    tags.addAll(draft.tags());
    updatedAt = EpochMillis.now();
    changedAt = EpochMillis.after(changedAt);
  }

  public void setFan(UserEntity user, boolean fan) {
    if (fan ? fans.add(user) : fans.remove(user)) {
      changedAt = EpochMillis.after(changedAt);
    }
  }

  /** Notes a new cover, and returns the time of that change. */
  Instant markCovered() {
    covered = true;
    changedAt = EpochMillis.after(changedAt);
    return changedAt;
  }

  public boolean hasCover() {
    return covered;
  }

  /** The author counts too, whose name and bio are shown with the article. */
  public Revision revision() {
    Instant byAuthor = author.getChangedAt();
    return Revision.of(changedAt.toEpochMilli() + "-" + byAuthor.toEpochMilli())
        .modifiedAt(changedAt.isAfter(byAuthor) ? changedAt : byAuthor);
  }

  public long getId() {
    return id;
  }

  public String getSlug() {
    return slug;
  }

  public String getTitle() {
    return title;
  }

  public String getDescription() {
    return description;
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

  public UserEntity getAuthor() {
    return author;
  }

  public List<String> sortedTags() {
    return List.copyOf(new TreeSet<>(tags));
  }

  public Set<UserEntity> getFans() {
    return Set.copyOf(fans);
  }

  /** Newest first. */
  public List<CommentEntity> getComments() {
    return List.copyOf(comments);
  }
}
