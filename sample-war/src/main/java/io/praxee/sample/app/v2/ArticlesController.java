package io.praxee.sample.app.v2;

import io.praxee.Hrefs;
import io.praxee.Reply;
import io.praxee.sample.app.store.ArticleEntity;
import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.app.store.Draft;
import io.praxee.sample.app.store.Selection;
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
public class ArticlesController implements Articles {
  @Inject ArticleStore articles;
  @Inject CurrentUser caller;
  @Inject Hrefs hrefs;

  @Override
  public List<Article> index(int offset, int limit) {
    return articles.list(Selection.ALL, offset, limit).stream().map(this::present).toList();
  }

  @Override
  public Article show(String slug) {
    return present(articles.get(slug));
  }

  @Override
  public Reply<Article> create(NewArticle article) {
    Article created = present(articles.publish(caller.get(), draft(article)));
    return Reply.created(created).location(created.links().self());
  }

  @Override
  public Article replace(String slug, NewArticle article) {
    ArticleEntity stored = articles.own(slug, caller.get());
    stored.revise(draft(article));
    return present(stored);
  }

  @Override
  public void delete(String slug) {
    articles.delete(slug, caller.get());
  }

  private static Draft draft(NewArticle article) {
    return new Draft(article.title(), article.description(), article.body(), article.tags());
  }

  private Article present(ArticleEntity article) {
    String slug = article.getSlug();
    return new Article(
        slug,
        article.getTitle(),
        article.getDescription(),
        article.getBody(),
        article.sortedTags(),
        new Author(article.getAuthor().getUsername(), article.getAuthor().getBio()),
        article.getFans().size(),
        article.getCreatedAt(),
        new ArticleLinks(
            hrefs.canonical(Articles.class, slug),
            hrefs.to(Comments.class, comments -> comments.index(slug))));
  }
}
