/** Serving files under fingerprinted names. */
@NullMarked
package io.praxee.views.internal.assets;

import org.jspecify.annotations.NullMarked;
