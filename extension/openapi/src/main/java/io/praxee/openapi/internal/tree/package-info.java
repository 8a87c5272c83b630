/** Documents as maps and lists, and their text in JSON and YAML. */
@NullMarked
package io.praxee.openapi.internal.tree;

import org.jspecify.annotations.NullMarked;
