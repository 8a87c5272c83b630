/** The plugin, and what ties its features to a request. */
@NullMarked
package io.praxee.web.internal;

import org.jspecify.annotations.NullMarked;
