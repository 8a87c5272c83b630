package io.praxee.cdi.internal.resources;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Type;

/**
 * Writes an annotation with all its values into a generated class, where a filter may read them.
 */
final class AnnotationCopier {
  private AnnotationCopier() {}

  static void copy(Annotation annotation, AnnotationVisitor target) {
    for (Method member : annotation.annotationType().getDeclaredMethods()) {
      if (!member.isSynthetic()) {
        try {
          member.setAccessible(true);
          write(member.getName(), member.invoke(annotation), target);
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("Cannot read " + annotation, e);
        }
      }
    }
    target.visitEnd();
  }

  private static void write(@Nullable String name, Object value, AnnotationVisitor target) {
    if (value instanceof Enum<?> constant) {
      target.visitEnum(name, Type.getDescriptor(constant.getDeclaringClass()), constant.name());
    } else if (value instanceof Annotation nested) {
      copy(nested, target.visitAnnotation(name, Type.getDescriptor(nested.annotationType())));
    } else if (value instanceof Object[] items) {
      AnnotationVisitor array = target.visitArray(name);
      Arrays.stream(items).forEach(item -> write(null, item, array));
      array.visitEnd();
    } else {
      target.visit(name, value instanceof Class<?> type ? Type.getType(type) : value);
    }
  }
}
