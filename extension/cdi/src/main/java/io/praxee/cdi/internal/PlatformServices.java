package io.praxee.cdi.internal;

import io.praxee.core.internal.support.Log;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/** The server's validator and JSON-B, which are started only for an application that needs them. */
final class PlatformServices {
  private final List<AutoCloseable> opened = new ArrayList<>();
  private @Nullable Validator validator;
  private @Nullable Jsonb jsonb;

  synchronized Validator validator(BeanManager manager) {
    if (validator == null) {
      Instance<Validator> managed = manager.createInstance().select(Validator.class);
      validator = managed.isResolvable() ? managed.get() : ownFactory().getValidator();
    }
    return validator;
  }

  private ValidatorFactory ownFactory() {
    ValidatorFactory factory = Validation.buildDefaultValidatorFactory();
    opened.add(factory);
    return factory;
  }

  synchronized Jsonb jsonb() {
    if (jsonb == null) {
      jsonb = JsonbBuilder.create();
      opened.add(jsonb);
    }
    return jsonb;
  }

  synchronized void close() {
    for (AutoCloseable service : opened) {
      try {
        service.close();
      } catch (Exception e) {
        Log.PRAXEE.log(Level.FINE, "A service did not close.", e);
      }
    }
  }
}
