package io.praxee.tck.input;

import io.praxee.Default;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.RequiredIf;
import io.praxee.Requires;
import io.praxee.Route;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Payloads with rules across attributes, and with constraints and messages of their own. */
@Endpoint
public interface Rules {
  enum Delivery {
    POST,
    PICKUP
  }

  @Requires(
      atLeast = 1,
      of = {"email", "phone"})
  @Requires(
      atMost = 1,
      of = {"coupon", "voucher"})
  record Order(
      @Email @Nullable String email,
      @Nullable String phone,
      @Nullable String coupon,
      @Nullable String voucher,
      @Default("PICKUP") Delivery delivery,
      @RequiredIf(value = "delivery", equalTo = "POST") @Nullable String address,
      @RequiredIf(param = "gift", equalTo = "true") @Nullable String greeting) {}

  record Account(
      @Free String name,
      @Size(min = 8, message = "{password.short}") String password,
      @Default("[]") List<@Free String> aliases) {}

  record Stay(LocalDate from, LocalDate to, @Default("1") int guests) {
    public Stay {
      if (guests == 13) {
        throw new IllegalArgumentException("Never thirteen.");
      }
    }

    @AssertTrue(message = "Must end after it starts.")
    public boolean isInOrder() {
      return to.isAfter(from);
    }
  }

  @Route("POST /orders")
  void order(@Default("false") boolean gift, @Payload Order order);

  @Route("POST /accounts")
  void account(@Payload Account account);

  @Route("POST /stays")
  void stay(@Payload Stay stay);

  @ApplicationScoped
  class Controller implements Rules {
    @Override
    public void order(boolean gift, Order order) {}

    @Override
    public void account(Account account) {}

    @Override
    public void stay(Stay stay) {}
  }
}
