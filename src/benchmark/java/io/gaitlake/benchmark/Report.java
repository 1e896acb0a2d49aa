package io.gaitlake.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Prints each cost as it is measured, and the ratios between them against their targets. A shared
 * machine's speed drifts, so a ratio is taken within each round, and the median counts.
 */
final class Report {
  /** For each name, its cost in each round. */
  private final Map<String, List<Cost>> costs = new HashMap<>();

  void add(String name, Cost cost) {
    costs.computeIfAbsent(name, unused -> new ArrayList<>()).add(cost);
    print(name, cost);
  }

  /** Forgets all that was measured. */
  void clear() {
    costs.clear();
  }

  /** Gives a name to the cost of each unit of work that a large run did beyond a small one. */
  void difference(String name, String large, String small, double units) {
    costs.put(name, paired(large, small, (more, less) -> more.beyond(less, units)));
    show(name);
  }

  /** Prints the medians. */
  void show(String name) {
    List<Cost> all = rounds(name);
    print(
        name,
        new Cost(
            median(all.stream().map(Cost::wallS).toList()),
            median(all.stream().map(Cost::coreS).toList()),
            median(all.stream().map(Cost::machineS).toList())));
  }

  /** Prints one cost over another, if both were measured, with no target. */
  void ratio(String name, String base) {
    atMost(name, base, Double.NaN);
  }

  /** The same with a target, which is met only if both wall time and CPU time meet it. */
  void atMost(String name, String base, double target) {
    List<Double> wall = paired(name, base, (a, b) -> a.wallS() / b.wallS());
    List<Double> core = paired(name, base, (a, b) -> a.coreS() / b.coreS());
    if (!wall.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "  %s over %s: wall %s, CPU %s%s%n",
          name,
          base,
          text(wall),
          text(core),
          verdict(Math.max(median(wall), median(core)), target));
    }
  }

  void share(String name, double ratio, double target) {
    System.out.println("  " + name + ": " + text(ratio) + verdict(ratio, target));
  }

  private List<Cost> rounds(String name) {
    return costs.getOrDefault(name, List.of());
  }

  private <T> List<T> paired(String one, String other, BiFunction<Cost, Cost, T> combine) {
    return IntStream.range(0, Math.min(rounds(one).size(), rounds(other).size()))
        .mapToObj(round -> combine.apply(rounds(one).get(round), rounds(other).get(round)))
        .toList();
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  private static void print(String name, Cost cost) {
    System.out.printf(Locale.ROOT, "%-58s %s%n", name, cost);
  }

  private static String verdict(double ratio, double target) {
    return Double.isNaN(target)
        ? ""
        : " (at most " + text(target) + ": " + (ratio <= target ? "met" : "MISSED") + ")";
  }

  private static String text(List<Double> ratios) {
    String range = text(Collections.min(ratios)) + " to " + text(Collections.max(ratios));
    return text(median(ratios)) + (ratios.size() > 1 ? " [" + range + "]" : "");
  }

  private static String text(double ratio) {
    return ratio > 0 && ratio < 0.2
        ? String.format(Locale.ROOT, "1/%.1f", 1 / ratio)
        : String.format(Locale.ROOT, "%.2f", ratio);
  }
}
