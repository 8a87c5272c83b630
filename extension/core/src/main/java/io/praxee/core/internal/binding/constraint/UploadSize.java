package io.praxee.core.internal.binding.constraint;

import io.praxee.Upload;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** Lets the container's validator pass over {@code @Size} on an upload instead of failing on it. */
public final class UploadSize implements ConstraintValidator<Size, Upload> {
  private long min;
  private long max;

  @Override
  public void initialize(Size size) {
    min = size.min();
    max = size.max() == Integer.MAX_VALUE ? Long.MAX_VALUE : size.max();
  }

  @Override
  public boolean isValid(@Nullable Upload upload, ConstraintValidatorContext context) {
    return upload == null || (upload.size() >= min && upload.size() <= max);
  }
}
