package io.praxee.tck.views.site;

import io.praxee.Default;
import io.praxee.Delimited;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A payload with every kind of field. */
public record Booking(
    @Size(min = 2, max = 40) String guestName,
    @Email String email,
    @Pattern(regexp = "[A-Z]{3}") @Nullable String code,
    @Min(1) @Max(9) @Default("2") int guests,
    @Nullable BigDecimal budget,
    @Nullable URI website,
    @Nullable String notes,
    @Nullable String password,
    @Nullable String source,
    @Default("false") boolean breakfast,
    Meal meal,
    @Nullable Meal lateMeal,
    @Default("[]") List<Meal> extras,
    @Default("[]") List<Integer> floors,
    @Delimited @Default("[]") List<String> tags,
    @Default("[]") List<String> wishes,
    @Nullable Long cityId,
    @Nullable ZoneId zone,
    @Nullable LocalDate arrival,
    @Nullable LocalTime wakeUp,
    @Nullable Instant checkIn,
    @Nullable YearMonth cardExpiry,
    @Nullable LocalDate birthday,
    @Nullable LocalTime dinner,
    @Nullable LocalDateTime departure,
    @Nullable Address address,
    @Default("[]") List<Room> rooms) {

  /** Choices. */
  public enum Meal {
    VEGAN,
    FISH,
    MEAT
  }

  /** A nested object. */
  public record Address(@Size(max = 10) String city) {}

  /** An object in a list. */
  public record Room(String kind, @Min(1) int beds) {}

  static Booking stored() {
    return new Booking(
        Post.TRICKY,
        "ana@example.org",
        "ABC",
        3,
        new BigDecimal("12.50"),
        URI.create("https://example.org/?a=1&b=2"),
        "one\ntwo </textarea>",
        null,
        "advert",
        true,
        Meal.FISH,
        Meal.MEAT,
        List.of(Meal.VEGAN, Meal.MEAT),
        List.of(1, 3),
        List.of("a", "b c"),
        List.of("cot, if free", "view"),
        12L,
        ZoneId.of("Asia/Tokyo"),
        LocalDate.of(2030, 1, 2),
        LocalTime.of(6, 30),
        Instant.parse("2030-01-02T13:00:00Z"),
        YearMonth.of(2031, 4),
        LocalDate.of(1950, 2, 28),
        LocalTime.of(19, 5, 7),
        LocalDateTime.of(2030, 1, 9, 10, 15),
        new Address("Oslo"),
        List.of(new Room("twin", 2), new Room("suite", 1)));
  }
}
