/** Plans and generates the Jakarta REST resource classes. */
@NullMarked
package io.praxee.cdi.internal.resources;

import org.jspecify.annotations.NullMarked;
