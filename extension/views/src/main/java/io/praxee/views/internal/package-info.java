/** What the public classes are built on. */
@NullMarked
package io.praxee.views.internal;

import org.jspecify.annotations.NullMarked;
