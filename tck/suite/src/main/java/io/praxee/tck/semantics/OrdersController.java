package io.praxee.tck.semantics;

import io.praxee.Hrefs;
import io.praxee.In;
import io.praxee.InputError;
import io.praxee.Link;
import io.praxee.Patch;
import io.praxee.Preconditions;
import io.praxee.Problem;
import io.praxee.Reply;
import io.praxee.Revision;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps orders in memory, under one lock. */
@ApplicationScoped
public class OrdersController implements Orders {
  private static final Instant FIRST_CHANGE = Instant.parse("2025-03-01T09:30:00.250Z");

  private record Stored(Draft draft, boolean paid, long version) {
    Revision revision() {
      return Revision.of(version).modifiedAt(FIRST_CHANGE.plusSeconds(version - 1));
    }
  }

  @Inject Hrefs hrefs;
  private final Map<Long, Stored> orders = new HashMap<>();
  private long lastId;

  @Override
  public synchronized Order create(Draft draft) {
    save(++lastId, draft, false);
    return present(lastId);
  }

  @Override
  public synchronized Order show(long id, Preconditions preconditions) {
    preconditions.check(find(id).revision());
    return present(id);
  }

  @Override
  public synchronized Reply<Order> replace(long id, Draft draft, Preconditions preconditions) {
    boolean exists = orders.containsKey(id);
    if (exists) {
      preconditions.check(find(id).revision());
    } else {
      preconditions.checkAbsent();
    }
    preconditions.changedTo(save(id, draft, false));
    return Reply.of(exists ? 200 : 201, present(id));
  }

  @Override
  public synchronized Order update(long id, Patch<Draft> changes, Preconditions preconditions) {
    preconditions.check(find(id).revision());
    preconditions.changedTo(save(id, changes.applyTo(find(id).draft()), false));
    return present(id);
  }

  @Override
  public synchronized void delete(long id, Preconditions preconditions) {
    preconditions.check(find(id).revision());
    orders.remove(id);
  }

  @Override
  public synchronized void changeAll(List<Change> changes) {
    List<InputError> errors =
        IntStream.range(0, changes.size())
            .filter(i -> !orders.containsKey(changes.get(i).id()))
            .mapToObj(
                i ->
                    new InputError(
                        In.PAYLOAD, "/" + i + "/id", "missing", "There is no such order."))
            .toList();
    if (!errors.isEmpty()) {
      throw Reply.problem(Problem.of(409, "No order was changed.").errors(errors)).toException();
    }
    changes.forEach(
        change ->
            save(
                change.id(),
                new Draft(find(change.id()).draft().item(), change.quantity(), null),
                false));
  }

  @Override
  public synchronized Order pay(long id, String method) {
    if (find(id).paid()) {
      throw Reply.conflict().detail("It is paid already.").toException();
    }
    save(id, find(id).draft(), true);
    return present(id);
  }

  @Override
  public synchronized Reply<Order> copy(long id) {
    return Reply.created(create(find(id).draft())).location(URI.create("/elsewhere"));
  }

  @Override
  public Parcels.Parcel ship(long orderId) {
    return new Parcels.Parcel(orderId, "für dich?");
  }

  private Revision save(long id, Draft draft, boolean paid) {
    orders.put(id, new Stored(draft, paid, orders.containsKey(id) ? find(id).version() + 1 : 1));
    return find(id).revision();
  }

  private Stored find(long id) {
    return Optional.ofNullable(orders.get(id)).orElseThrow(() -> Reply.notFound().toException());
  }

  private Order present(long id) {
    Stored order = find(id);
    List<Link> links = new ArrayList<>(List.of(hrefs.link("self", Orders.class, "show", id)));
    if (!order.paid()) {
      links.add(hrefs.link("edit", Orders.class, "replace", id));
      links.add(hrefs.link("payment", Orders.class, actions -> actions.pay(id, "cash")));
    }
    return new Order(
        id,
        order.draft().item(),
        order.draft().quantity(),
        order.draft().note(),
        order.paid(),
        links);
  }
}
