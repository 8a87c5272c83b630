package io.praxee.core.internal.lifecycle;

import io.praxee.IncomingRequest;
import io.praxee.Reply;
import io.praxee.core.internal.contract.ActionDraft;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Enforces the nearest of an action's {@code @RolesAllowed}, {@code @PermitAll} and
 * {@code @DenyAll}.
 */
public final class RoleGuard {
  private static final String EVERY_CALLER = "**";

  private final List<String> roles;
  private final Reply<?> unauthorized;

  private RoleGuard(List<String> roles, String challenge) {
    this.roles = roles;
    this.unauthorized = Reply.unauthorized().header("WWW-Authenticate", challenge);
  }

  /** Returns the guard of an action that needs one, and declares its refusals. */
  public static @Nullable RoleGuard of(ActionDraft action, String challenge) {
    for (Annotation annotation : action.scope().all()) {
      if (annotation instanceof PermitAll) {
        return null;
      } else if (annotation instanceof DenyAll) {
        action.addResponse(403, "Nobody may do this.");
        return new RoleGuard(List.of(), challenge);
      } else if (annotation instanceof RolesAllowed allowed) {
        action.addResponse(401, "The caller is not authenticated.");
        action.addResponse(
            403, "The caller has none of the roles " + String.join(", ", allowed.value()) + ".");
        return new RoleGuard(List.of(allowed.value()), challenge);
      }
    }
    return null;
  }

  @Nullable Reply<?> refusal(IncomingRequest request) {
    if (!roles.isEmpty() && request.principal().isEmpty()) {
      return unauthorized;
    }
    return roles.stream().anyMatch(role -> role.equals(EVERY_CALLER) || request.hasRole(role))
        ? null
        : Reply.forbidden();
  }
}
