/**
 * What a plugin is written against. Plugins implement {@code Plugin} and the functional interfaces;
 * only Praxee implements the others, and they may gain methods.
 */
@NullMarked
package io.praxee.plugin;

import org.jspecify.annotations.NullMarked;
