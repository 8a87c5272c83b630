package io.praxee.tck.openapi;

import io.praxee.Stage;
import io.praxee.model.ActionModel;
import io.praxee.model.SecurityScheme;
import io.praxee.plugin.Declaration;
import io.praxee.plugin.DocsDecorator;
import io.praxee.plugin.Plugin;
import io.praxee.plugin.Setup;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;

/** A plugin that adds to the documentation. */
@ApplicationScoped
public class Keys implements Plugin<Plugin.NoSettings>, DocsDecorator {
  /** Marks the actions that are documented as needing a key. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Needed {}

  @Override
  public Declaration<NoSettings> prepare() {
    return Declaration.of("keys", NoSettings.class);
  }

  @Override
  public void setup(Setup setup, NoSettings none) {
    setup.decorateDocs(this);
    setup.eachAction(
        action -> {
          if (action.annotation(Needed.class).isPresent()) {
            action.addSecurity(
                new SecurityScheme(
                    "Key", Map.of("type", "apiKey", "in", "header", "name", "X-Key")));
            action.addResponse(401, "The key is missing.");
            action.before(Stage.VALIDATE, "checkKey", exchange -> null);
          }
        });
  }

  @Override
  public void operation(ActionModel action, Map<String, Object> operation) {
    operation.put("x-needs-key", action.annotation(Needed.class).isPresent());
  }

  @Override
  public void document(String version, Map<String, Object> document) {
    document.put("x-edition", "edition " + version);
  }

  @Override
  public List<String> browserFiles() {
    return List.of("keys/keys.js", "keys/theme.css", "keys/footer.html");
  }
}
