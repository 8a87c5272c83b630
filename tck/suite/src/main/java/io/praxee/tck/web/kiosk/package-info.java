/** Declarations that would disturb the other tests of the module {@code web}. */
@AllowBrowsers({"firefox 121", "edge 100"})
@NullMarked
package io.praxee.tck.web.kiosk;

import io.praxee.web.AllowBrowsers;
import org.jspecify.annotations.NullMarked;
