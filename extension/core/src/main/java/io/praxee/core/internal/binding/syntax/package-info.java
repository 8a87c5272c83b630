/** Parsers and writers for JSON, XML, forms and multipart. They know nothing of Java types. */
@NullMarked
package io.praxee.core.internal.binding.syntax;

import org.jspecify.annotations.NullMarked;
