package io.praxee.core.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.core.internal.query.Grammars;
import java.util.List;
import java.util.stream.Stream;

/** The grammars of {@code fields}, {@code filters}, {@code order} and {@code pagination}. */
final class QueryTarget implements FuzzTarget {
  private final Grammars grammars = new Grammars();

  @Override
  public List<String> seeds() {
    return Stream.concat(
            Stream.of(
                "id,next{name,next(at)}{@default},parts.price,@card",
                "name=*a%2Cb*|(id>=1&next.next.name!=a,b+c)|parts!!",
                "(at:ge:2024-01-02)and(state=OPEN,PAID)or(parts.price:lt:1.5e3)",
                "-name,+next.at,id,",
                "page=2,items=7,total_count=true",
                "by=name,from=a%2Cb,items=1"),
            grammars.cursors().stream())
        .toList();
  }

  @Override
  public void check(byte[] input) {
    grammars.check(new String(input, UTF_8));
    grammars.checkCursor(input);
  }
}
