package io.praxee.tck.input;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbNumberFormat;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.validation.constraintvalidation.SupportedValidationTarget;
import jakarta.validation.constraintvalidation.ValidationTarget;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Echoes payloads whose attributes are annotated in each way. */
@Endpoint
public interface Details {
  @JsonbPropertyOrder({"price", "name"})
  record Label(
      @JsonbProperty("label") String name,
      @JsonbNumberFormat(value = "#,##0.00", locale = "de") BigDecimal price,
      @JsonbTransient @Nullable String secret) {}

  record Draft(
      @Default("Untitled") String title,
      @Default("Ana") @JsonbNillable @Nullable String author,
      Optional<String> note,
      OptionalInt pages) {}

  record Price(String currency, BigDecimal value) {}

  record Offer(
      Price price,
      Map<String, Integer> stock,
      String name,
      @JsonbNillable @Nullable Integer count) {}

  record Checked(
      @Size(max = 1) String size,
      @Min(1) int min,
      @DecimalMax("1") int max,
      @Digits(integer = 1, fraction = 0) int digits,
      @Pattern(regexp = "a") String pattern,
      @Email String email,
      @Past LocalDate past,
      @Future LocalDate future,
      @NotBlank String notBlank,
      @NotEmpty List<String> notEmpty,
      @Null @Nullable String none,
      @AssertTrue boolean yes,
      @AssertFalse boolean no) {}

  /** Holds if the first parameter is not above the second. */
  @Constraint(validatedBy = InOrder.Check.class)
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface InOrder {
    String message() default "Must not end before it starts.";

    Class<?>[] groups() default {};

    Class<? extends jakarta.validation.Payload>[] payload() default {};

    @SupportedValidationTarget(ValidationTarget.PARAMETERS)
    class Check implements ConstraintValidator<InOrder, Object[]> {
      @Override
      public boolean isValid(Object[] values, ConstraintValidatorContext context) {
        return (int) values[0] <= (int) values[1];
      }
    }
  }

  @Route("POST /label")
  Label label(@Payload Label label);

  @Route("POST /draft")
  Draft draft(@Payload Draft draft);

  @Route("POST /offer")
  Offer offer(@Payload Offer offer);

  @Route("POST /checked")
  void checked(@Payload Checked checked);

  @Route("GET /span")
  @InOrder
  int span(int from, int to);

  @ApplicationScoped
  class Controller implements Details {
    @Override
    public Label label(Label label) {
      return new Label(label.name(), label.price().add(BigDecimal.ONE), "kept back");
    }

    @Override
    public Draft draft(Draft draft) {
      return draft;
    }

    @Override
    public Offer offer(Offer offer) {
      return offer;
    }

    @Override
    public void checked(Checked checked) {}

    @Override
    public int span(int from, int to) {
      return to - from;
    }
  }
}
