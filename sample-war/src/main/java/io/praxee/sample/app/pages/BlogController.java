package io.praxee.sample.app.pages;

import io.praxee.Reply;
import io.praxee.sample.app.store.ArticleEntity;
import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.app.store.CommentEntity;
import io.praxee.sample.app.store.Selection;
import io.praxee.sample.design.pages.Blog;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
public class BlogController implements Blog {
  private static final int PER_PAGE = 10;

  @Inject ArticleStore articles;

  @Override
  public Listing index(@Nullable Integer page, @Nullable String tag) {
    Selection selection = new Selection(tag, null, null, null);
    int number = page == null ? 1 : page;
    int pages = (int) Math.max(1, (articles.count(selection) + PER_PAGE - 1) / PER_PAGE);
    if (number > pages) {
      throw Reply.notFound().detail("There is no such page.").toException();
    }
    return new Listing(list(selection, (number - 1) * PER_PAGE, PER_PAGE), number, pages, tag);
  }

  @Override
  public Reading show(String slug) {
    ArticleEntity article = articles.get(slug);
    return new Reading(
        present(article), article.getComments().stream().map(BlogController::present).toList());
  }

  @Override
  public List<Article> feed() {
    return list(Selection.ALL, 0, 20);
  }

  private List<Article> list(Selection selection, int offset, int limit) {
    return articles.list(selection, offset, limit).stream().map(BlogController::present).toList();
  }

  private static Article present(ArticleEntity article) {
    return new Article(
        article.getSlug(),
        article.getTitle(),
        article.getDescription(),
        article.getBody(),
        article.sortedTags(),
        article.getAuthor().getUsername(),
        article.getCreatedAt(),
        article.getUpdatedAt());
  }

  private static Comment present(CommentEntity comment) {
    return new Comment(
        comment.getId(),
        comment.getBody(),
        comment.getAuthor().getUsername(),
        comment.getCreatedAt());
  }
}
