package io.praxee.sample.app.v2;

import io.praxee.Hrefs;
import io.praxee.Link;
import io.praxee.Page;
import io.praxee.Query;
import io.praxee.jpa.Mapping;
import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.app.store.CommentEntity;
import io.praxee.sample.auth.CurrentUser;
import io.praxee.sample.design.v2.Articles;
import io.praxee.sample.design.v2.Author;
import io.praxee.sample.design.v2.Comments;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
@Transactional
public class CommentsController implements Comments {
  @Inject ArticleStore articles;
  @Inject CurrentUser caller;
  @Inject Hrefs hrefs;

  private final Mapping<Comment> mapping =
      Mapping.of(Comment.class, CommentEntity.class)
          .computed(
              "links",
              row -> links(row.get("article.slug", String.class), row.get("id", Long.class)),
              "article.slug",
              "id");

  @Override
  public Page<Comment> index(String articleSlug, Query<Comment> query) {
    long article = articles.get(articleSlug).getId();
    return articles.rows(mapping).where("this.article.id = ?1", article).page(query);
  }

  @Override
  public Comment show(String articleSlug, long id) {
    return present(articles.comment(articleSlug, id));
  }

  @Override
  public Comment create(String articleSlug, NewComment comment) {
    return present(articles.addComment(articleSlug, caller.get(), comment.body()));
  }

  @Override
  public Comment replace(String articleSlug, long id, NewComment comment) {
    CommentEntity stored = articles.ownComment(articleSlug, id, caller.get());
    stored.revise(comment.body());
    return present(stored);
  }

  @Override
  public void delete(String articleSlug, long id) {
    articles.deleteComment(articleSlug, id, caller.get());
  }

  private Comment present(CommentEntity comment) {
    return new Comment(
        comment.getId(),
        comment.getBody(),
        new Author(comment.getAuthor().getUsername(), comment.getAuthor().getBio()),
        comment.getCreatedAt(),
        links(comment.getArticle().getSlug(), comment.getId()));
  }

  private List<Link> links(String slug, long id) {
    return List.of(
        hrefs.link("self", Comments.class, "show", slug, id),
        hrefs.link("article", Articles.class, "show", slug));
  }
}
