/**
 * What an application writes: contracts ({@link io.praxee.Endpoint}, {@link io.praxee.Route}),
 * callbacks ({@link io.praxee.Before}) and answers ({@link io.praxee.Reply}).
 */
@NullMarked
package io.praxee;

import org.jspecify.annotations.NullMarked;
