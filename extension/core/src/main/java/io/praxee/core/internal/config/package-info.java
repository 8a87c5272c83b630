/** Reads MicroProfile Config into validated records. */
@NullMarked
package io.praxee.core.internal.config;

import org.jspecify.annotations.NullMarked;
