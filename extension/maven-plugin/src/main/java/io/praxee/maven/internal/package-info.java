/** The goals of the Maven plugin, which read a project's contract with no container. */
@NullMarked
package io.praxee.maven.internal;

import org.jspecify.annotations.NullMarked;
