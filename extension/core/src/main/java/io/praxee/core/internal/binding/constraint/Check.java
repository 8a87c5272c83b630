package io.praxee.core.internal.binding.constraint;

import io.praxee.core.internal.binding.fault.Message;
import java.util.function.Predicate;

/** A test of a value that is not null, and what to say if it fails. */
public record Check(Predicate<Object> test, Message message) {}
