package io.praxee.sample.app.v1;

import static java.util.Objects.requireNonNullElse;

import io.praxee.sample.app.store.ArticleEntity;
import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.app.store.Draft;
import io.praxee.sample.app.store.Selection;
import io.praxee.sample.auth.CurrentUser;
import io.praxee.sample.design.v1.Articles;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
public class ArticlesController implements Articles {
  @Inject ArticleStore articles;
  @Inject CurrentUser caller;

  @Override
  public ArticleList index(
      @Nullable String tag, @Nullable String author, @Nullable String favorited, Window window) {
    return list(new Selection(tag, author, favorited, null), window);
  }

  @Override
  public ArticleList feed(Window window) {
    return list(Selection.feedOf(caller.id()), window);
  }

  @Override
  public ArticleEnvelope show(String slug) {
    return present(articles.get(slug));
  }

  @Override
  public ArticleEnvelope create(NewArticle article) {
    return present(
        articles.publish(
            caller.get(),
            new Draft(article.title(), article.description(), article.body(), article.tagList())));
  }

  @Override
  public ArticleEnvelope update(String slug, ArticleChanges changes) {
    ArticleEntity article = articles.own(slug, caller.get());
    article.revise(
        new Draft(
            requireNonNullElse(changes.title(), article.getTitle()),
            requireNonNullElse(changes.description(), article.getDescription()),
            requireNonNullElse(changes.body(), article.getBody()),
            requireNonNullElse(changes.tagList(), article.sortedTags())));
    return present(article);
  }

  @Override
  public void delete(String slug) {
    articles.delete(slug, caller.get());
  }

  @Override
  public ArticleEnvelope favorite(String slug) {
    ArticleEntity article = articles.locked(slug);
    article.setFan(caller.get(), true);
    return present(article);
  }

  @Override
  public ArticleEnvelope unfavorite(String slug) {
    ArticleEntity article = articles.locked(slug);
    article.setFan(caller.get(), false);
    return present(article);
  }

  private ArticleList list(Selection selection, Window window) {
    return new ArticleList(
        articles.list(selection, window.offset(), window.limit()).stream()
            .map(this::tease)
            .toList(),
        articles.count(selection));
  }

  private Teaser tease(ArticleEntity article) {
    return new Teaser(
        article.getSlug(),
        article.getTitle(),
        article.getDescription(),
        article.sortedTags(),
        article.getCreatedAt(),
        article.getUpdatedAt(),
        isFavorite(article),
        article.getFans().size(),
        ProfilesController.present(article.getAuthor(), caller));
  }

  private ArticleEnvelope present(ArticleEntity article) {
    return new ArticleEnvelope(
        new Article(
            article.getSlug(),
            article.getTitle(),
            article.getDescription(),
            article.getBody(),
            article.sortedTags(),
            article.getCreatedAt(),
            article.getUpdatedAt(),
            isFavorite(article),
            article.getFans().size(),
            ProfilesController.present(article.getAuthor(), caller)));
  }

  private boolean isFavorite(ArticleEntity article) {
    return caller.find().filter(article.getFans()::contains).isPresent();
  }
}
