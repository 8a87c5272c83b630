/** The application's objects, as far as the core needs to know them. */
@NullMarked
package io.praxee.core.internal.beans;

import org.jspecify.annotations.NullMarked;
