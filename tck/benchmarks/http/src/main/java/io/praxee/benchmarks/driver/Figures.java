package io.praxee.benchmarks.driver;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Sums up repeated measurements. */
final class Figures {
  private Figures() {}

  static double median(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Writes the median, then the least and the greatest. */
  static String withSpread(double[] values, String format) {
    DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
    return String.format(
        Locale.ROOT,
        format + " (" + format + "–" + format + ")",
        median(values),
        all.getMin(),
        all.getMax());
  }
}
