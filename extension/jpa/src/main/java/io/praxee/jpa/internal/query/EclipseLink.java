package io.praxee.jpa.internal.query;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What only this provider needs. */
final class EclipseLink {
  // The first alternative passes over text.
  private static final Pattern OUTCOME =
      Pattern.compile(
          "'[^']*'|\\b(then|else)\\s+(-?\\d+|true|false|null)(?=\\s+(?:when|else|end)\\b)",
          Pattern.CASE_INSENSITIVE);

  private EclipseLink() {}

  /** Tells whether a part of the metamodel is this provider's. */
  static boolean made(Object part) {
    return part.getClass().getName().startsWith("org.eclipse.persistence.");
  }

  /**
   * Makes a query whose values are bound. On H2, the provider would write them into any statement
   * that has a function. It binds literals too, and a database then takes the outcomes of a CASE
   * for text, so those are passed as SQL.
   */
  static Query query(EntityManager entityManager, String jpql) {
    String typed =
        OUTCOME
            .matcher(jpql)
            .replaceAll(
                found ->
                    found.group(1) == null
                        ? Matcher.quoteReplacement(found.group())
                        : "$1 sql('$2')");
    return entityManager.createQuery(typed).setHint("eclipselink.jdbc.bind-parameters", "true");
  }
}
