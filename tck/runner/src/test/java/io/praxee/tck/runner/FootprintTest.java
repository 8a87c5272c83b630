package io.praxee.tck.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FootprintTest {
  @Test
  void praxeeWithItsDependenciesStaysUnderOneAndAHalfMegabytes(@TempDir Path folder)
      throws IOException {
    Libraries libraries = new Libraries();
    Map<String, Long> sizes = new TreeMap<>();
    for (Path library : libraries.ofExtension()) {
      Path jar = libraries.jar(library, folder.resolve("any.war"));
      sizes.put(jar.getFileName().toString(), Files.size(jar));
    }
    assertThat(sizes).containsKeys("praxee-api.jar", "praxee-core.jar");
    assertThat(sizes.values().stream().mapToLong(Long::longValue).sum())
        .as("%s", sizes)
        .isLessThan(1_500_000);
  }
}
