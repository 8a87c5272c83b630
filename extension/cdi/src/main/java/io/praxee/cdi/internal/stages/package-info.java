/** The interceptors that run a request's stages. */
@NullMarked
package io.praxee.cdi.internal.stages;

import org.jspecify.annotations.NullMarked;
