package io.praxee.web;

import java.security.Principal;
import java.util.Arrays;
import java.util.Set;

/**
 * Someone whom an {@link Authenticator} has recognised.
 *
 * @param name the principal's name
 * @param roles the roles that {@code @RolesAllowed} sees
 */
public record Caller(String name, Set<String> roles) implements Principal {
  /** Copies the roles. */
  public Caller {
    roles = Set.copyOf(roles);
  }

  /** Returns a caller with those roles. */
  public static Caller of(String name, String... roles) {
    return new Caller(name, Set.copyOf(Arrays.asList(roles)));
  }

  @Override
  public String getName() {
    return name;
  }
}
