package io.praxee.core.internal.operations;

import io.praxee.core.internal.callers.Sender;
import io.praxee.core.internal.support.Digests;

/**
 * Who may see an operation. Both parts are digests salted with its id, which a database never
 * holds.
 *
 * @param identity that of the caller who started it
 * @param credentials that caller's, for a status action that authenticates nobody
 */
record Owner(String identity, String credentials) {
  static Owner of(Sender caller, String id) {
    return new Owner(
        Digests.of(id, caller.identity()),
        caller.credentials().isEmpty() ? "" : Digests.of(id, caller.credentials()));
  }

  boolean is(Sender caller, String id) {
    Owner other = of(caller, id);
    return identity.equals(other.identity)
        || (caller.name().isEmpty()
            && !credentials.isEmpty()
            && credentials.equals(other.credentials));
  }
}
