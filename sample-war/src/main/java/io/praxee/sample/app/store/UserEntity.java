package io.praxee.sample.app.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Someone with an account. */
@Entity
@Table(name = "blog_user")
public class UserEntity {
  @Id @GeneratedValue private long id;

  @Column(nullable = false, unique = true)
  private String username;

  @Column(nullable = false)
  private String email;

  /** The address in lower case, which is how it is compared. */
  @Column(nullable = false, unique = true, length = 512)
  private String emailKey;

  @Column(nullable = false)
  private String passwordHash;

  @Column(length = 2_000)
  private @Nullable String bio;

  @Column(length = 2_000)
  private @Nullable String image;

  /** When the name or the bio last changed. */
  @Column(nullable = false)
  private Instant changedAt = EpochMillis.now();

  @ManyToMany
  @JoinTable(
      name = "blog_follow",
      joinColumns = @JoinColumn(name = "follower_id"),
      inverseJoinColumns = @JoinColumn(name = "followed_id"))
  private Set<UserEntity> followed = new HashSet<>();

  protected UserEntity() {}

  UserEntity(String username, String email, String passwordHash) {
    this.username = username;
    this.email = email;
    this.emailKey = keyOf(email);
    this.passwordHash = passwordHash;
  }

  static String keyOf(String email) {
    return email.toLowerCase(Locale.ROOT);
  }

  public long getId() {
    return id;
  }

  public String getUsername() {
    return username;
  }

  public String getEmail() {
    return email;
  }

  public @Nullable String getBio() {
    return bio;
  }

  public void setBio(@Nullable String bio) {
    this.bio = bio;
    changedAt = EpochMillis.after(changedAt);
  }

  public @Nullable String getImage() {
    return image;
  }

  public void setImage(@Nullable String image) {
    this.image = image;
  }

  public Set<UserEntity> getFollowed() {
    return followed;
  }

  public Instant getChangedAt() {
    return changedAt;
  }

  void rename(String username, String email) {
    changedAt = EpochMillis.after(changedAt);
    this.username = username;
    this.email = email;
    this.emailKey = keyOf(email);
  }

  boolean hasPassword(String password) {
    return Secrets.matches(password, passwordHash);
  }

  void setPasswordHash(String passwordHash) {
    this.passwordHash = passwordHash;
  }
}
