package io.praxee.core.internal.binding.read;

import io.praxee.In;
import java.util.List;

/**
 * One of some siblings: an attribute or a parameter.
 *
 * @param ignored whether input cannot set it
 * @param keepsInitialValue whether a bean keeps its own value when none is sent
 * @param custom its constraints that the container's validator checks
 */
public record Field(
    String name,
    In in,
    SlotDecoder decoder,
    boolean ignored,
    boolean keepsInitialValue,
    List<CustomConstraints.OnProperty> custom) {}
