package io.praxee.core.internal.binding.fault;

import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Problem;
import java.util.ArrayList;
import java.util.List;

/** The errors of one sub-stage of one request, up to a limit. */
public final class Report {
  private final int limit;
  private final List<Fault> faults = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private boolean truncated;

  public Report(int limit) {
    this.limit = limit;
  }

  /** Adds an error at the value that is being read. */
  public void add(Message message) {
    add(new Place(), message);
  }

  public void add(In in, String key, Message message) {
    add(new Place(in, Place.segment(key)), message);
  }

  public void add(Place place, Message message) {
    if (faults.size() == limit) {
      truncated = true;
    } else {
      places.add(place);
      faults.add(new Fault(place, message));
    }
  }

  public void add(In in, Refusal refusal) {
    add(new Place(in, refusal.place().pointer()), refusal.reason());
  }

  /** Returns the place of the value that is being read. It is complete when the reading is. */
  public Place here() {
    Place place = new Place();
    places.add(place);
    return place;
  }

  /** Returns a mark from which {@link #under} and {@link #moveTo} apply. */
  public int mark() {
    return places.size();
  }

  public void under(int mark, String key) {
    for (int i = mark; i < places.size(); i++) {
      places.get(i).under(key);
    }
  }

  public void moveTo(int mark, In in) {
    for (int i = mark; i < places.size(); i++) {
      places.get(i).moveTo(in);
    }
  }

  /** Puts everything so far inside a place. */
  public void within(Place outer) {
    places.forEach(place -> place.within(outer));
  }

  public boolean isEmpty() {
    return faults.isEmpty();
  }

  public boolean isFull() {
    return faults.size() == limit;
  }

  public Problem toProblem(Wording wording) {
    Problem problem =
        Problem.invalid(faults.stream().map(fault -> fault.toError(wording)).distinct().toList());
    return truncated ? problem.with("truncated", true) : problem;
  }

  private record Fault(Place place, Message message) {
    InputError toError(Wording wording) {
      return new InputError(place.in(), place.pointer(), message.code(), wording.of(message));
    }
  }
}
