/** Chooses and orders plugins, and takes them through their phases. */
@NullMarked
package io.praxee.core.internal.plugins;

import org.jspecify.annotations.NullMarked;
