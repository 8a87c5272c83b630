/** The plugin that publishes OpenAPI documents, a browser for them, and the routing table. */
@NullMarked
package io.praxee.openapi.internal;

import org.jspecify.annotations.NullMarked;
