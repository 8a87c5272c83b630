/** Plugins, their settings, the stages of the boot, and the events of a request. */
@NullMarked
package io.praxee.tck.plugins;

import org.jspecify.annotations.NullMarked;
