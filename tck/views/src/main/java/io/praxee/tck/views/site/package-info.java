/** The application of the view tests. Its templates are in {@code src/main/jte}. */
@NullMarked
package io.praxee.tck.views.site;

import org.jspecify.annotations.NullMarked;
