/** An Arquillian container for the embedded server, WildFly and Payara Micro. */
@NullMarked
package io.praxee.tck.runner;

import org.jspecify.annotations.NullMarked;
