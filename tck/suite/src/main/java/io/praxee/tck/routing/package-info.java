/** Routes, versions, hrefs, and life beside plain Jakarta REST. */
@NullMarked
package io.praxee.tck.routing;

import org.jspecify.annotations.NullMarked;
