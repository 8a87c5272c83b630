/** The session, its stores, and the flash. */
@NullMarked
package io.praxee.web.internal.session;

import org.jspecify.annotations.NullMarked;
