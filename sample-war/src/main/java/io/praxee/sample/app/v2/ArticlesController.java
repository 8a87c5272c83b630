package io.praxee.sample.app.v2;

import io.praxee.Download;
import io.praxee.Hrefs;
import io.praxee.Link;
import io.praxee.Page;
import io.praxee.Patch;
import io.praxee.Preconditions;
import io.praxee.Query;
import io.praxee.jpa.Mapping;
import io.praxee.sample.app.store.ArticleEntity;
import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.app.store.Draft;
import io.praxee.sample.auth.CurrentUser;
import io.praxee.sample.design.v2.Articles;
import io.praxee.sample.design.v2.Author;
import io.praxee.sample.design.v2.Comments;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;

@ApplicationScoped
@Transactional
public class ArticlesController implements Articles {
  @Inject ArticleStore articles;
  @Inject CurrentUser caller;
  @Inject Hrefs hrefs;

  /** Reads a list's selected columns, and nothing else. */
  private final Mapping<Article> mapping =
      Mapping.of(Article.class, ArticleEntity.class)
          .expression("favoritesCount", Integer.class, "size(this.fans)")
          .computed(
              "links",
              row -> links(row.get("slug", String.class), row.get("covered", Boolean.class)),
              "slug",
              "covered");

  @Override
  public Page<Article> index(Query<Article> query) {
    return articles.rows(mapping).page(query);
  }

  @Override
  public Article show(String slug, Query<Article> query, Preconditions preconditions) {
    ArticleEntity article = articles.get(slug);
    preconditions.check(article.revision());
    return present(article);
  }

  @Override
  public Article create(NewArticle article) {
    return present(articles.publish(caller.get(), draft(article)));
  }

  @Override
  public Article replace(String slug, NewArticle article, Preconditions preconditions) {
    return update(slug, current -> article, preconditions);
  }

  @Override
  public Article update(String slug, Patch<NewArticle> changes, Preconditions preconditions) {
    ArticleEntity article = articles.own(slug, caller.get());
    preconditions.check(article.revision());
    NewArticle current =
        new NewArticle(
            article.getTitle(), article.getBody(), article.getDescription(), article.sortedTags());
    article.revise(draft(changes.applyTo(current)));
    preconditions.changedTo(article.revision());
    return present(article);
  }

  @Override
  public void delete(String slug, Preconditions preconditions) {
    preconditions.check(articles.own(slug, caller.get()).revision());
    articles.delete(slug, caller.get());
  }

  @Override
  public Download showCover(String slug) {
    return articles.cover(slug).download().inline();
  }

  @Override
  public Article replaceCover(String slug, NewCover cover) {
    return present(articles.setCover(slug, caller.get(), cover.file()));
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
        links(slug, article.hasCover()));
  }

  private List<Link> links(String slug, boolean hasCover) {
    List<Link> links = new ArrayList<>();
    links.add(hrefs.link("self", Articles.class, "show", slug));
    links.add(hrefs.link("edit", Articles.class, "update", slug));
    links.add(hrefs.link("comments", Comments.class, "index", slug));
    if (hasCover) {
      links.add(hrefs.link("cover", Articles.class, "showCover", slug));
    }
    return links;
  }
}
