/** Finding templates, and jte. */
@NullMarked
package io.praxee.views.internal.templates;

import org.jspecify.annotations.NullMarked;
