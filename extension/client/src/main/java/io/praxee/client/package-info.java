/**
 * Calls an API through the interfaces of its contract. Start at {@link io.praxee.client.Client}.
 */
@NullMarked
package io.praxee.client;

import org.jspecify.annotations.NullMarked;
