/** An application for browsers, on the module {@code web}. */
@NullMarked
package io.praxee.tck.web;

import org.jspecify.annotations.NullMarked;
