package io.praxee.sample.app.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.Table;
import java.time.Instant;

/** A finished CSV file. It is in the database, so that every node can serve it. */
@Entity
@Table(name = "blog_export")
public class ExportEntity {
  @Id @GeneratedValue long id;

  long ownerId;

  @Lob
  @Column(nullable = false, length = 1 << 30)
  byte[] content;

  @Column(nullable = false)
  Instant createdAt;

  protected ExportEntity() {}

  ExportEntity(long ownerId, byte[] content) {
    this.ownerId = ownerId;
    this.content = content;
    createdAt = EpochMillis.now();
  }
}
