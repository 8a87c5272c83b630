/** Files for the client: names, types and ranges. */
@NullMarked
package io.praxee.core.internal.download;

import org.jspecify.annotations.NullMarked;
