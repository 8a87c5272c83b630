package io.praxee.sample.app.v1;

import io.praxee.sample.app.store.ArticleStore;
import io.praxee.sample.design.v1.Tags;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

@ApplicationScoped
@Transactional
public class TagsController implements Tags {
  @Inject ArticleStore articles;

  @Override
  public TagList index() {
    return new TagList(articles.tags());
  }
}
