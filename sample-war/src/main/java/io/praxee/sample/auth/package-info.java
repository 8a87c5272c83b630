/** Token authentication, as a plugin. */
@NullMarked
package io.praxee.sample.auth;

import org.jspecify.annotations.NullMarked;
