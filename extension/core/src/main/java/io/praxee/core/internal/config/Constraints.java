package io.praxee.core.internal.config;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jakarta Validation, started only once a setting needs it, because starting it is slow. */
final class Constraints implements AutoCloseable {
  private @Nullable ValidatorFactory factory;

  List<String> violatedBy(Component component, @Nullable Object value) {
    if (!component.constrained()) {
      return List.of();
    }
    RecordComponent declared = component.declared();
    return validator()
        .validateValue(declared.getDeclaringRecord(), declared.getName(), value)
        .stream()
        .map(ConstraintViolation::getMessage)
        .distinct()
        .sorted()
        .toList();
  }

  List<String> violatedBy(Object record) {
    if (!Component.hasConstraint(record.getClass())) {
      return List.of();
    }
    return validator().validate(record).stream()
        .map(ConstraintViolation::getMessage)
        .sorted()
        .toList();
  }

  private Validator validator() {
    if (factory == null) {
      factory = Validation.buildDefaultValidatorFactory();
    }
    return factory.getValidator();
  }

  @Override
  public void close() {
    if (factory != null) {
      factory.close();
    }
  }
}
