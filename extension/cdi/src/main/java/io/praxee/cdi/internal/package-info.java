/** The portable extension, which finds the application's beans and boots it. */
@NullMarked
package io.praxee.cdi.internal;

import org.jspecify.annotations.NullMarked;
