/** Shared by Praxee's own modules. Not for applications: it changes without notice. */
@NullMarked
package io.praxee.internal;

import org.jspecify.annotations.NullMarked;
