/** Parameters, payloads and uploads: how they are read, validated and refused. */
@NullMarked
package io.praxee.tck.input;

import org.jspecify.annotations.NullMarked;
