/** Values between a syntax and a Java type: as a tree, read from a source, or written to a sink. */
@NullMarked
package io.praxee.core.internal.binding.tree;

import org.jspecify.annotations.NullMarked;
