package io.praxee.tck.views.site;

/** What most pages show. */
public record Post(long id, String title, int version) {
  /** A title that is markup wherever it is not escaped. */
  public static final String TRICKY = "</script><script>\"'&é😀";

  public static Post numbered(long id) {
    return new Post(id, id == 2 ? TRICKY : "Post " + id, 1);
  }
}
