package io.praxee.jpa.internal.store;

import java.sql.SQLException;

/** The database answers, but cannot hold the store. The message gives the cause and the remedy. */
final class UnusableDatabaseException extends SQLException {
  private static final long serialVersionUID = 1L;

  UnusableDatabaseException(String message) {
    super(message);
  }
}
