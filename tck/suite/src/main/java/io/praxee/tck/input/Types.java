package io.praxee.tck.input;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.ReadOnly;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Echoes payloads of each kind of type. */
@Endpoint
public interface Types {
  record Box<T>(T content) {}

  record Tree(@Positive int size, @Default("[]") List<Tree> branches) {}

  sealed interface Payment {}

  record Card(@Size(min = 4) String number) implements Payment {}

  record BankTransfer(String iban) implements Payment {}

  class Shelf {
    private String label = "";
    private int width;

    public String getLabel() {
      return label;
    }

    public void setLabel(String label) {
      this.label = label;
    }

    @Positive
    public int getWidth() {
      return width;
    }

    public void setWidth(int width) {
      this.width = width;
    }

    public boolean isWide() {
      return width > 100;
    }
  }

  @JsonbTypeAdapter(AsPair.class)
  record Point(int x, int y) {}

  class AsPair implements JsonbAdapter<Point, int[]> {
    @Override
    public int[] adaptToJson(Point point) {
      return new int[] {point.x(), point.y()};
    }

    @Override
    public Point adaptFromJson(int[] pair) {
      return new Point(pair[0], pair[1]);
    }
  }

  record Mixed(
      @Nullable Box<List<Box<Integer>>> box,
      @Nullable Tree tree,
      @Nullable List<Payment> payments,
      @Nullable Shelf shelf,
      @Nullable Map<LocalDate, Set<Long>> days,
      @Nullable List<@Nullable Integer> gaps,
      @Nullable Point point,
      @JsonbDateFormat("dd.MM.yyyy") @Nullable LocalDate due,
      @ReadOnly @Nullable String status) {}

  @Route("POST /")
  Mixed echo(@Payload Mixed mixed);

  @ApplicationScoped
  class Controller implements Types {
    @Override
    public Mixed echo(Mixed mixed) {
      return mixed;
    }
  }
}
