package io.praxee.core.internal.binding;

import io.praxee.Header;
import io.praxee.model.Annotated;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an action takes.
 *
 * @param place the action's name in mistakes, such as {@code Posts.show}
 * @param endpoint the interface, which gives values to an inherited method's type variables
 * @param method the contract's method
 * @param annotations the action's annotations, with traits and the endpoint's defaults
 * @param captures the names that some route captures or fixes
 * @param extraParams records to spread that the method does not take; its own parameters win
 * @param extraHeaders headers that the method does not take; its own parameters win
 * @param supplied the positions of parameters that get their value elsewhere
 * @param representation the type that payload attributes inherit from
 */
public record InputDeclaration(
    String place,
    Class<?> endpoint,
    Method method,
    Annotated annotations,
    Set<String> captures,
    List<Class<?>> extraParams,
    List<Header> extraHeaders,
    Set<Integer> supplied,
    @Nullable Class<?> representation) {}
