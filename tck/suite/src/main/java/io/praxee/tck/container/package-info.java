/**
 * Controllers among the container's services: transactions, enterprise beans, interceptors and
 * roles.
 */
@NullMarked
package io.praxee.tck.container;

import org.jspecify.annotations.NullMarked;
