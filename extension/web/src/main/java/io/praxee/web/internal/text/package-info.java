/** The encodings that the features share. */
@NullMarked
package io.praxee.web.internal.text;

import org.jspecify.annotations.NullMarked;
