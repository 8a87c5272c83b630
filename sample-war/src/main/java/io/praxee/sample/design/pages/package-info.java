/** The pages for browsers. Each endpoint's templates are in its folder of {@code src/main/jte}. */
@Api(title = "Pages")
@NullMarked
package io.praxee.sample.design.pages;

import io.praxee.Api;
import org.jspecify.annotations.NullMarked;
