package io.praxee.sample.app.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;

/** A login. Only the token's digest is kept, so a copy of the database lets nobody in. */
@Entity
@Table(name = "blog_token")
public class TokenEntity {
  @Id private String digest;

  @ManyToOne(optional = false)
  private UserEntity owner;

  @Column(nullable = false)
  private Instant expiresAt;

  protected TokenEntity() {}

  TokenEntity(String token, UserEntity owner, Instant expiresAt) {
    this.digest = Secrets.digest(token);
    this.owner = owner;
    this.expiresAt = expiresAt;
  }

  public String getDigest() {
    return digest;
  }

  public UserEntity getOwner() {
    return owner;
  }

  public Instant getExpiresAt() {
    return expiresAt;
  }
}
