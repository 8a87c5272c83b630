package io.praxee.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.Reply;
import io.praxee.internal.StatusPhrases;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplyFactoriesTest {
  @Test
  void eachStandardStatusHasAFactoryNamedAfterItsPhrase() throws ReflectiveOperationException {
    Set<Integer> statuses = new TreeSet<>();
    for (Method factory : Reply.class.getMethods()) {
      if (Modifier.isStatic(factory.getModifiers())
          && !Set.of("of", "problem").contains(factory.getName())) {
        Object[] arguments =
            factory.getParameterCount() == 0 ? new Object[0] : new Object[] {URI.create("/")};
        int status = ((Reply<?>) factory.invoke(null, arguments)).status();
        assertThat(StatusPhrases.of(status).replaceAll("\\W", ""))
            .isEqualToIgnoringCase(factory.getName());
        statuses.add(status);
      }
    }

    assertThat(statuses)
        .containsExactlyElementsOf(
            IntStream.range(200, 600)
                .filter(status -> !StatusPhrases.of(status).startsWith("Status "))
                .boxed()
                .toList());
  }
}
