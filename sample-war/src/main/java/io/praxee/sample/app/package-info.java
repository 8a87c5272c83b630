/** What the faces of the blog share. */
@NullMarked
package io.praxee.sample.app;

import org.jspecify.annotations.NullMarked;
