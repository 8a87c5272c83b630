/** The syntax of HTTP: media types, percent-encoding and header values. */
@NullMarked
package io.praxee.core.internal.http;

import org.jspecify.annotations.NullMarked;
