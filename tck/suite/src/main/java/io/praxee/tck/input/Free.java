package io.praxee.tck.input;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;

/** A custom constraint whose validator needs a bean. */
@Constraint(validatedBy = Free.Check.class)
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.TYPE_USE})
public @interface Free {
  String message() default "{name.taken}";

  Class<?>[] groups() default {};

  Class<? extends jakarta.validation.Payload>[] payload() default {};

  @ApplicationScoped
  class Register {
    boolean has(String name) {
      return name.equals("root");
    }
  }

  @Dependent
  class Check implements ConstraintValidator<Free, String> {
    @Inject Register register;

    @Override
    public boolean isValid(@Nullable String name, ConstraintValidatorContext context) {
      return name == null || !register.has(name);
    }
  }
}
