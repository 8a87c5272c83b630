package io.praxee.sample.app.v2;

import static jakarta.enterprise.event.TransactionPhase.AFTER_SUCCESS;

import io.praxee.sample.app.store.ArticleEntity;
import io.praxee.sample.app.store.Published;
import io.praxee.sample.design.v2.Author;
import io.praxee.sample.design.v2.Events;
import io.praxee.web.EventStream;
import io.praxee.web.EventStreams;
import io.praxee.web.ServerEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;

@ApplicationScoped
public class EventsController implements Events {
  private static final String TOPIC = "articles";

  @Inject EventStreams streams;

  @Override
  public EventStream watch() {
    return streams.open(TOPIC);
  }

  /** Runs after the commit, so whoever hears of an article can fetch it. */
  void announce(@Observes(during = AFTER_SUCCESS) Published published) {
    ArticleEntity article = published.article();
    Author author = new Author(article.getAuthor().getUsername(), article.getAuthor().getBio());
    Announcement news =
        new Announcement(article.getSlug(), article.getTitle(), author, article.getCreatedAt());
    streams.publish(TOPIC, ServerEvent.of(news).name("article"));
  }
}
