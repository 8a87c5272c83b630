package io.praxee.client;

import static java.util.Objects.requireNonNull;

import io.praxee.Page;
import io.praxee.Responds;
import io.praxee.core.internal.binding.schema.ListShape;
import io.praxee.core.internal.binding.schema.Slot;
import io.praxee.core.internal.contract.ReturnShape;
import java.lang.reflect.Array;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes of a response what its action's method returns. */
record ResultReader(RemoteAction action, Navigator navigator, Response response) {

  /** {@code redirectWanted} tells whether the caller expects a 3xx such as this one. */
  @Nullable Object result(boolean redirectWanted) {
    if (response.status() == 404 && action.returns().optional()) {
      return nothing();
    }
    if (!(redirectWanted && response.isRedirect())) {
      response.requireSuccess(navigator.contracts());
    }
    Object result;
    if (action.returnsReply()) {
      result = response.toReply(response.isRedirect() ? null : body(true));
    } else {
      result =
          response.isRedirect()
              ? null
              : body(action.returns().optional() || action.declares(response.status()));
    }
    if (result == null) {
      return nothing();
    }
    return action.returnsOptional() ? Optional.of(result) : result;
  }

  private @Nullable Object nothing() {
    Class<?> type = action.model().method().getReturnType();
    if (type.isPrimitive() && type != void.class) {
      return Array.get(Array.newInstance(type, 1), 0);
    }
    return action.returnsOptional() ? Optional.empty() : null;
  }

  private @Nullable Object body(boolean mayBeEmpty) {
    Contracts contracts = navigator.contracts();
    Slot slot = action.result();
    Class<?> declared =
        action.responds(response.status()).<Class<?>>map(Responds::body).orElse(void.class);
    if (action.returns().kind() == ReturnShape.Kind.NONE) {
      return null;
    }
    if (action.returnsReply() && declared != void.class) {
      return response.isEmpty() ? null : response.read(declared, contracts);
    }
    if (action.returns().operation()) {
      return new ClientOperation(navigator, response);
    }
    if (action.returns().kind() == ReturnShape.Kind.TEXT) {
      return response.read(String.class, contracts);
    }
    if (action.returns().kind() == ReturnShape.Kind.BYTES) {
      return response.read(action.bodyType(), contracts);
    }
    TreeReader reader = new TreeReader(contracts, action.partial());
    if (slot != null
        && slot.shape() instanceof ListShape list
        && (list.type() == Page.class
            || (action.partial() && list.type().isAssignableFrom(Page.class)))) {
      return ClientPage.read(response, navigator, plain -> reader.items(list, plain, ""));
    }
    if (action.returns().kind() == ReturnShape.Kind.UNKNOWN
        && (slot == null || !response.isJson())) {
      Class<?> unparsed = response.mediaType().startsWith("text/") ? String.class : byte[].class;
      Class<?> type = response.isJson() ? Object.class : unparsed;
      return response.isEmpty() ? null : response.read(type, contracts);
    }
    if (response.isEmpty() && (mayBeEmpty || response.request().verb().equals("HEAD"))) {
      return null;
    }
    return response.json(plain -> reader.read(requireNonNull(slot), plain, ""));
  }
}
