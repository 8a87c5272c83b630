package io.praxee.core.internal.binding;

import io.praxee.Header;
import io.praxee.core.internal.binding.constraint.Check;
import io.praxee.core.internal.binding.constraint.Checks;
import io.praxee.core.internal.binding.fault.Cause;
import io.praxee.core.internal.http.HeaderValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** What {@link Header} asks of a header's text, as checks and as patterns for documentation. */
record HeaderRules(List<Check> checks, List<String> patterns) {
  static HeaderRules of(Optional<Header> declared, Consumer<String> flaw) {
    HeaderRules rules = new HeaderRules(new ArrayList<>(), new ArrayList<>());
    declared.ifPresent(header -> rules.add(header, flaw));
    return rules;
  }

  private void add(Header header, Consumer<String> flaw) {
    if (!HeaderValues.isToken(header.value())) {
      flaw.accept("\"" + header.value() + "\" is no header name. Use letters, digits and hyphens.");
    }
    if (!header.pattern().isEmpty()) {
      try {
        checks.add(Checks.matching(Pattern.compile(header.pattern())));
        patterns.add(header.pattern());
      } catch (PatternSyntaxException malformed) {
        flaw.accept(
            "The pattern of the header "
                + header.value()
                + " is malformed ("
                + malformed.getDescription()
                + "). Correct it.");
      }
    }
    if (!header.equalTo().isEmpty()) {
      checks.add(new Check(header.equalTo()::equals, Cause.EQUAL_TO.with(header.equalTo())));
      patterns.add(header.equalTo().replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"));
    }
  }
}
