package io.praxee.views;

import io.praxee.Input;
import io.praxee.InputError;
import io.praxee.Key;
import io.praxee.model.ActionModel;
import java.net.URI;
import java.util.List;

/**
 * A form that was sent and refused.
 *
 * @param action where it was sent
 * @param url its address
 * @param typed its values, as {@link Input#plain()} gives them
 * @param errors what is wrong with them
 */
record Submission(ActionModel action, URI url, Object typed, List<InputError> errors) {
  static final Key<Submission> KEY = Key.named("refused form");

  /** A page may have many forms, even for one action. */
  boolean cameFrom(FormTarget form) {
    return !form.isGet()
        && (form.action() == null || action.equals(form.action()))
        && Addresses.samePath(url, url.resolve(form.href()));
  }
}
