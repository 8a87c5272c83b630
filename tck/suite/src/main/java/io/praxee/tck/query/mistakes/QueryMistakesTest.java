package io.praxee.tck.query.mistakes;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class QueryMistakesTest extends TckTest {
  @Test
  @Tag("rule:query-mistakes")
  void allAreReportedAtOnce() {
    assertThat(failureOf(War.ofPackage(Wrong.class)))
        .contains(
            "there is no attribute \"colour\"",
            "Item: the fieldset \"loop\" contains itself",
            "Wrong.filters: @Filterable names \"nam\", which Item does not have",
            "makes \"size\" fuzzy",
            "gives \"open\" an operator that does not suit",
            "Wrong.orders: @Sortable names \"tags\", which has no order",
            "default order has a @Privileged attribute",
            "the size 9 and the maxSize 5",
            "asks for cursors, but Item has no \"id\"",
            "Wrong.texts: it must have one Query<T> at most, and T must be a record",
            "Wrong.plain: it has @Sortable, but no Query parameter");
  }
}
