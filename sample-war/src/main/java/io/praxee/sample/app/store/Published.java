package io.praxee.sample.app.store;

/** The CDI event for a new article. */
public record Published(ArticleEntity article) {}
