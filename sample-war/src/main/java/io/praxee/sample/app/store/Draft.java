package io.praxee.sample.app.store;

import java.util.List;

/** What an author writes of an article. */
public record Draft(String title, String description, String body, List<String> tags) {}
