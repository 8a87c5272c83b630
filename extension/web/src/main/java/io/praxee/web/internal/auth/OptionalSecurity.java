package io.praxee.web.internal.auth;

import io.praxee.model.ActionModel;
import io.praxee.plugin.DocsDecorator;
import io.praxee.web.Authenticate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Documents that an action also takes anonymous callers. */
public final class OptionalSecurity implements DocsDecorator {
  @Override
  public void operation(ActionModel action, Map<String, Object> operation) {
    if (action.annotation(Authenticate.class).filter(Authenticate::optional).isPresent()
        && operation.get("security") instanceof List<?> ways) {
      List<Object> more = new ArrayList<>(ways);
      more.add(new LinkedHashMap<String, Object>());
      operation.put("security", more);
    }
  }
}
