package io.praxee.core.internal.reply;

import io.praxee.ErrorShape;
import io.praxee.Problem;
import io.praxee.core.internal.beans.BeanRef;
import io.praxee.core.internal.binding.Binding;
import io.praxee.core.internal.binding.ReplyFormat;
import io.praxee.core.internal.binding.ValueWriter;
import io.praxee.core.internal.binding.write.View;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.internal.StatusPhrases;
import io.praxee.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.AnnotatedType;
import java.util.LinkedHashMap;

/** Writes an endpoint's errors: as RFC 9457 problems, or in an {@link ErrorShape}. */
public final class ErrorFormat {
  private final ErrorShape<?> shape;
  private final ValueWriter writer;
  private final Schema schema;
  private final ReplyFormat json;
  private final String mediaType;
  private final int invalidInputStatus;

  private ErrorFormat(ErrorShape<?> shape, ValueWriter writer, Schema schema, Binding binding) {
    this.shape = shape;
    this.writer = writer;
    this.schema = schema;
    this.json = binding.replyFormats().get(0);
    this.mediaType = shape.mediaType();
    this.invalidInputStatus = shape.invalidInputStatus();
  }

  public static ErrorFormat standard(Binding binding) {
    return new ErrorFormat(
        new ProblemDetails.Shape(),
        binding.writer(LinkedHashMap.class),
        binding.writer(ProblemDetails.class).schema(),
        binding);
  }

  public static ErrorFormat of(BeanRef bean, Binding binding, Mistakes mistakes) {
    String place = bean.beanClass().getSimpleName();
    ErrorShape<?> shape = (ErrorShape<?>) bean.shared();
    if (shape.invalidInputStatus() < 400 || shape.invalidInputStatus() > 499) {
      mistakes.add(
          place,
          "invalidInputStatus() is "
              + shape.invalidInputStatus()
              + ". Return a status from 400 to 499.");
    }
    ValueWriter writer = binding.writer(bodyType(bean.beanClass()), place + ".body");
    return new ErrorFormat(shape, writer, writer.schema(), binding);
  }

  private static AnnotatedType bodyType(Class<?> shape) {
    try {
      return shape.getMethod("body", Problem.class).getAnnotatedReturnType();
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(shape + " is no ErrorShape.", e);
    }
  }

  /** Returns the problem of an error that was given no body. */
  public static Problem problemOf(int status) {
    return Problem.of(
        status,
        switch (status) {
          case 401 -> "The request needs valid credentials.";
          case 403 -> "The caller may not do this.";
          case 404 -> "There is no such resource.";
          default -> StatusPhrases.of(status) + ".";
        });
  }

  public int invalidInputStatus() {
    return invalidInputStatus;
  }

  Schema schema() {
    return schema;
  }

  String mediaType() {
    return mediaType;
  }

  byte[] write(Problem problem) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    writer.write(shape.body(problem), View.UNPRIVILEGED, json, bytes);
    return bytes.toByteArray();
  }
}
