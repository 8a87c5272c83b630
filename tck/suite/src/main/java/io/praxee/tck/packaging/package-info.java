/** Ways to pack an application and to set up Jakarta REST. */
@NullMarked
package io.praxee.tck.packaging;

import org.jspecify.annotations.NullMarked;
