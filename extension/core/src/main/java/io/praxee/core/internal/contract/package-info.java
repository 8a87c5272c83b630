/**
 * Reads endpoint interfaces into drafts that plugins may change, and then into the immutable model.
 */
@NullMarked
package io.praxee.core.internal.contract;

import org.jspecify.annotations.NullMarked;
