/** Builds and parses the addresses of actions. */
@NullMarked
package io.praxee.core.internal.hrefs;

import org.jspecify.annotations.NullMarked;
