package io.praxee.sample.app.pages;

import io.praxee.Reply;
import io.praxee.sample.app.store.ArticleEntity;
import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.app.store.Draft;
import io.praxee.sample.design.pages.Blog;
import io.praxee.sample.design.pages.Editor;
import io.praxee.views.Text;
import io.praxee.views.Views;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
@Transactional
public class EditorController extends MembersController implements Editor {
  @Inject ArticleStore articles;
  @Inject Views views;

  @Override
  public void newForm() {}

  @Override
  public Reply<Void> create(Text text) {
    String slug = articles.publish(member(), draft(text)).getSlug();
    return flash.notice(
        "Your article is published.", redirects.to(Blog.class, blog -> blog.show(slug)));
  }

  @Override
  public Text edit(String slug) {
    ArticleEntity article = articles.own(slug, member());
    views.assign("slug", slug);
    return new Text(
        article.getTitle(), article.getDescription(), article.getBody(), article.sortedTags());
  }

  @Override
  public Reply<Void> update(String slug, Text text) {
    articles.own(slug, member()).revise(draft(text));
    return flash.notice(
        "Your changes are saved.", redirects.to(Blog.class, blog -> blog.show(slug)));
  }

  @Override
  public Reply<Void> delete(String slug) {
    articles.delete(slug, member());
    return flash.notice(
        "Your article is deleted.", redirects.to(Blog.class, blog -> blog.index(null, null)));
  }

  private static Draft draft(Text text) {
    List<String> tags = text.tags().stream().filter(tag -> !tag.isBlank()).toList();
    return new Draft(text.title(), text.description(), text.body(), tags);
  }
}
