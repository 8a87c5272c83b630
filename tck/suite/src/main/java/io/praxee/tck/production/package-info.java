/**
 * An application with no {@code Application} class, in production mode, that checks its responses.
 */
@NullMarked
package io.praxee.tck.production;

import org.jspecify.annotations.NullMarked;
