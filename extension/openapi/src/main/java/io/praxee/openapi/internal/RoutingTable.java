package io.praxee.openapi.internal;

import io.praxee.model.Contract;
import io.praxee.openapi.internal.tree.JsonText;
import io.praxee.openapi.internal.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The routing table as text and as JSON. */
public final class RoutingTable {
  private static final List<String> COLUMNS =
      List.of("version", "path", "verb", "endpoint", "action", "implementation");

  private final List<List<String>> rows;

  public RoutingTable(Contract contract) {
    this.rows =
        contract.routingTable().stream()
            .map(
                row ->
                    List.of(
                        row.version(),
                        row.path(),
                        row.verb(),
                        row.endpoint(),
                        row.action(),
                        row.implementation()))
            .toList();
  }

  public String json() {
    List<Object> objects = new ArrayList<>();
    for (List<String> row : rows) {
      Map<String, Object> object = Trees.object();
      IntStream.range(0, row.size())
          .forEach(column -> object.put(COLUMNS.get(column), row.get(column)));
      objects.add(object);
    }
    return JsonText.write(objects);
  }

  public String text() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(COLUMNS.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList());
    rows.forEach(row -> lines.add(row.stream().map(cell -> cell.isEmpty() ? "*" : cell).toList()));
    String format =
        IntStream.range(0, COLUMNS.size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow())
            .mapToObj(width -> "%-" + width + "s")
            .collect(Collectors.joining("  "));
    return lines.stream()
        .map(line -> format.formatted(line.toArray()).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
