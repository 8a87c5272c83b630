package io.praxee.core.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.praxee.plugin.Store;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MemoryStoreTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final String THIRD_OF_A_SPACE = "x".repeat(400);

  private final AtomicLong now = new AtomicLong(Long.MAX_VALUE - 5);
  private final Store store =
      new MemoryStore(
          new StoreSettings(3000, Duration.ofMinutes(10), Duration.ofSeconds(15)), now::get);

  private void pass(int minutes) {
    now.addAndGet(Duration.ofMinutes(minutes).toNanos());
  }

  @Test
  void anEntryIsReplacedOnlyAsExpectedAndEnds() {
    assertThat(store.replace("s", "k", "a", "b", HOUR)).isFalse();
    assertThat(store.replace("s", "k", null, "a", HOUR)).isTrue();
    assertThat(store.replace("s", "k", null, "b", HOUR)).isFalse();
    pass(59);
    assertThat(store.get("s", "k")).contains(new Store.Entry("a", Duration.ofMinutes(1)));
    assertThat(store.get("other", "k")).isEmpty();
    pass(1);
    assertThat(store.replace("s", "k", null, "b", HOUR)).isTrue();
    assertThat(store.replace("s", "k", "b", "", Duration.ZERO)).isTrue();
    assertThat(store.get("s", "k")).isEmpty();
  }

  @Test
  void aCountKeepsItsWindowAndThenStartsAgain() {
    store.increment("s", "k", HOUR);
    pass(20);
    assertThat(store.increment("s", "k", HOUR))
        .isEqualTo(new Store.Entry("2", Duration.ofMinutes(40)));
    pass(40);
    assertThat(store.increment("s", "k", HOUR)).isEqualTo(new Store.Entry("1", HOUR));
  }

  @Test
  @Tag("rule:store-memory")
  void aFullSpaceRefusesUntilSomethingIsIdle() {
    Stream.of("a", "b", "c").forEach(key -> store.put("s", key, THIRD_OF_A_SPACE, HOUR));
    assertThatThrownBy(() -> store.put("s", "d", THIRD_OF_A_SPACE, HOUR))
        .hasMessageStartingWith("503");
    assertThatThrownBy(() -> store.put("s", "a", THIRD_OF_A_SPACE.repeat(9), HOUR))
        .hasMessageStartingWith("503");
    store.put("other", "d", THIRD_OF_A_SPACE, HOUR);
    pass(10);
    assertThat(store.get("s", "a")).map(Store.Entry::value).contains(THIRD_OF_A_SPACE);
    store.put("s", "d", THIRD_OF_A_SPACE, HOUR);
    assertThat(Stream.of("a", "b", "c", "d").filter(key -> store.get("s", key).isPresent()))
        .containsExactly("a", "c", "d");
  }

  @Test
  void whatHasEndedMakesRoom() {
    store.put("s", "a", THIRD_OF_A_SPACE, HOUR);
    Stream.of("b", "c")
        .forEach(key -> store.put("s", key, THIRD_OF_A_SPACE, Duration.ofMinutes(1)));
    pass(1);
    store.put("s", "d", THIRD_OF_A_SPACE.repeat(2), HOUR);
    assertThat(store.get("s", "a")).isPresent();
  }

  @Test
  @Tag("rule:store-formats")
  void anyTextsSurvivePackingButAnotherVersionIsRefused() {
    Random random = new Random(5);
    for (int i = 0; i < 1000; i++) {
      List<String> texts =
          Stream.generate(
                  () ->
                      random
                          .ints(random.nextInt(12), '0', '<')
                          .mapToObj(Character::toString)
                          .collect(Collectors.joining()))
              .limit(random.nextInt(5))
              .toList();
      assertThat(Packing.unpack(Packing.pack(texts))).isEqualTo(texts);
    }
    assertThatThrownBy(() -> Packing.unpack("2;1:a")).hasMessageStartingWith("503");
  }
}
