package io.praxee.sample.app.store;

import io.praxee.Download;
import io.praxee.Revision;
import io.praxee.Upload;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.Table;
import java.io.IOException;
import java.time.Instant;

/** An article's picture. It has a table of its own, so that reading an article does not load it. */
@Entity
@Table(name = "blog_cover")
public class CoverEntity {
  private static final int LONGEST_NAME = 200;

  @Id private long articleId;

  @Column(nullable = false)
  private String fileName;

  /** Empty unless the client claimed an image. The extension then decides. */
  @Column(nullable = false)
  private String mediaType;

  @Lob
  @Column(nullable = false, length = 32 << 20)
  private byte[] content;

  @Column(nullable = false)
  private Instant uploadedAt;

  protected CoverEntity() {}

  CoverEntity(long articleId, Upload file, Instant uploadedAt) throws IOException {
    this.articleId = articleId;
    this.uploadedAt = uploadedAt;
    fileName = file.fileName().substring(Math.max(0, file.fileName().length() - LONGEST_NAME));
    mediaType = file.mediaType().matches("image/[\\w.+-]{1,100}") ? file.mediaType() : "";
    content = file.bytes();
  }

  public Download download() {
    return Download.of(content)
        .named(fileName)
        .mediaType(mediaType)
        .revision(Revision.of(uploadedAt));
  }
}
