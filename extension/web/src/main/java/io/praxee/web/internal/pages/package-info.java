/** Error pages, and the guards and headers of pages. */
@NullMarked
package io.praxee.web.internal.pages;

import org.jspecify.annotations.NullMarked;
