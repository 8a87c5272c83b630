/** JSON Merge Patch (RFC 7396) and JSON Patch (RFC 6902) on the binder's trees. */
@NullMarked
package io.praxee.core.internal.binding.patch;

import org.jspecify.annotations.NullMarked;
