/**
 * The contract as it was deployed. It is immutable. Only Praxee implements these interfaces, and
 * they may gain methods.
 */
@NullMarked
package io.praxee.model;

import org.jspecify.annotations.NullMarked;
