/** What the client shares with the test support. It is not API. */
@NullMarked
package io.praxee.client.internal;

import org.jspecify.annotations.NullMarked;
