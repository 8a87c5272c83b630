package io.praxee.tck.container;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;

/** Its id is assigned, so a repeated ISBN shows only when the transaction commits. */
@Entity
@Table(name = "tck_book")
public class Book {
  @Id private String id;

  @Column(unique = true)
  private String isbn;

  @ElementCollection(fetch = FetchType.LAZY)
  @CollectionTable(name = "tck_review")
  private List<String> reviews = new ArrayList<>();

  protected Book() {}

  Book(String id, String isbn, List<String> reviews) {
    this.id = id;
    this.isbn = isbn;
    this.reviews.addAll(reviews);
  }

  public String getId() {
    return id;
  }

  public String getIsbn() {
    return isbn;
  }

  public List<String> getReviews() {
    return reviews;
  }
}
