/**
 * Pages for actions. Templates use a {@link io.praxee.views.View}, and controllers the injectable
 * {@link io.praxee.views.Views}.
 */
@NullMarked
package io.praxee.views;

import org.jspecify.annotations.NullMarked;
