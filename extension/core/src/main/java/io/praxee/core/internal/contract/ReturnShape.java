package io.praxee.core.internal.contract;

import io.praxee.Body;
import io.praxee.Operation;
import io.praxee.OperationActions;
import io.praxee.Reply;
import io.praxee.Representation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * What an action returns, with the wrappers taken off.
 *
 * @param kind what sort of body it is
 * @param body the type of the body
 * @param async whether it comes in a {@code CompletionStage}
 * @param optional whether it may be missing, which is a 404
 * @param representation the media type of the body or of its items, or empty text
 * @param collection whether the body is a collection
 * @param operation whether the action returns an {@link Operation}, whose status is then the body
 */
public record ReturnShape(
    Kind kind,
    AnnotatedType body,
    boolean async,
    boolean optional,
    String representation,
    boolean collection,
    boolean operation) {
  /** A sort of body. */
  public enum Kind {
    NONE,
    TEXT,
    BYTES,
    /** A response of the server's own type. */
    FOREIGN,
    /** Known only from the value. */
    UNKNOWN,
    VALUE
  }

  static ReturnShape of(Method method, Class<?> endpoint) {
    AnnotatedType type = method.getAnnotatedReturnType();
    boolean async = CompletionStage.class.isAssignableFrom(raw(type.getType(), endpoint));
    AnnotatedType awaited = async ? argument(type) : type;
    boolean wrapped = raw(awaited.getType(), endpoint) == Optional.class;
    AnnotatedType present = wrapped ? argument(awaited) : awaited;
    AnnotatedType given =
        raw(present.getType(), endpoint) == Reply.class ? argument(present) : present;
    boolean operation = raw(given.getType(), endpoint) == Operation.class;
    AnnotatedType body = operation ? operationStatus() : given;
    Class<?> raw = raw(body.getType(), endpoint);
    boolean collection = raw.isArray() || Collection.class.isAssignableFrom(raw);
    Representation representation =
        raw((collection ? argument(body) : body).getType(), endpoint)
            .getAnnotation(Representation.class);
    return new ReturnShape(
        kindOf(raw),
        body,
        async,
        wrapped || awaited.isAnnotationPresent(Nullable.class),
        representation == null ? "" : representation.value(),
        collection,
        operation);
  }

  /** Java makes an annotated type only for a declaration. Each of these methods returns one. */
  private static AnnotatedType operationStatus() {
    return argument(OperationActions.class.getMethods()[0].getAnnotatedReturnType());
  }

  private static Kind kindOf(Class<?> type) {
    if (type == void.class || type == Void.class) {
      return Kind.NONE;
    } else if (type == String.class) {
      return Kind.TEXT;
    } else if (type == byte[].class || Body.class.isAssignableFrom(type)) {
      return Kind.BYTES;
    } else if (type.getName().equals("jakarta.ws.rs.core.Response")) {
      return Kind.FOREIGN;
    }
    // A wrapper is left over only if it was written with no type argument.
    return type == Object.class
            || type == Reply.class
            || type == Optional.class
            || type == CompletionStage.class
        ? Kind.UNKNOWN
        : Kind.VALUE;
  }

  private static AnnotatedType argument(AnnotatedType type) {
    if (type instanceof AnnotatedArrayType array) {
      return array.getAnnotatedGenericComponentType();
    }
    if (!(type instanceof AnnotatedParameterizedType generic)) {
      return type;
    }
    AnnotatedType argument = generic.getAnnotatedActualTypeArguments()[0];
    return argument instanceof AnnotatedWildcardType wildcard
            && wildcard.getAnnotatedUpperBounds().length > 0
        ? wildcard.getAnnotatedUpperBounds()[0]
        : argument;
  }

  private static Class<?> raw(Type type, Class<?> endpoint) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof GenericArrayType) {
      return Object[].class;
    } else if (type instanceof TypeVariable<?> variable) {
      for (Class<?> each : AnnotationScope.interfaces(endpoint)) {
        for (Type parent : each.getGenericInterfaces()) {
          if (parent instanceof ParameterizedType generic
              && generic.getRawType().equals(variable.getGenericDeclaration())) {
            int position =
                Arrays.asList(variable.getGenericDeclaration().getTypeParameters())
                    .indexOf(variable);
            return raw(generic.getActualTypeArguments()[position], endpoint);
          }
        }
      }
    }
    return Object.class;
  }
}
