package io.praxee.sample.app.store;

import io.praxee.sample.app.BlogSettings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

/** Gives an empty blog something to read, if {@code blog.seed} is set. */
@ApplicationScoped
public class Seeds {
  @Inject BlogSettings settings;
  @Inject UserStore users;
  @Inject ArticleStore articles;

  @Transactional
  void plant(@Observes Startup startup) {
    if (!settings.seed() || articles.count(Selection.ALL) > 0) {
      return;
    }
    // Nobody learns the password.
    UserEntity author = users.register("praxee", "praxee@example.org", Secrets.random());
    author.setBio("The framework that serves this blog.");
    articles.publish(
        author,
        new Draft(
            "Two versions, one blog",
            "The same data with and without envelopes.",
            "This article is at /api/articles in RealWorld's format, and at /api/v2/articles as a plain array.",
            List.of("versions")));
    articles.publish(
        author,
        new Draft(
            "Errors that point somewhere",
            "What a refused request is told.",
            "Ask for /api/v2/articles?limit=many. The answer names the parameter and says what it should be.",
            List.of("design", "errors")));
    ArticleEntity first =
        articles.publish(
            author,
            new Draft(
                "Start with the contract",
                "An interface says what the API is.",
                "Routes, parameters and payloads stand in a Java interface. The compiler holds the controller to it.",
                List.of("design")));
    articles.addComment(first.getSlug(), author, "Register at /api/users to write here yourself.");
  }
}
