package io.praxee.sample;

import io.praxee.testing.ContractCheck;
import io.praxee.testing.PraxeeTest;
import org.junit.jupiter.api.Test;

@PraxeeTest
class ContractTest {
  @Test
  void everyActionKeepsItsContract(ContractCheck check) {
    check.run();
  }
}
