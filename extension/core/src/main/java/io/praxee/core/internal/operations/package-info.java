/** Work that outlasts its request, and its status resource. */
@NullMarked
package io.praxee.core.internal.operations;

import org.jspecify.annotations.NullMarked;
