/** What fails a deployment that has plugins. */
@NullMarked
package io.praxee.tck.plugins.faulty;

import org.jspecify.annotations.NullMarked;
