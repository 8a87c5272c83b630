/** What a form needs: protection from forgery, and verbs other than POST. */
@NullMarked
package io.praxee.web.internal.forms;

import org.jspecify.annotations.NullMarked;
