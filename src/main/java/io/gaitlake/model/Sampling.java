package io.gaitlake.model;

import io.gaitlake.model.learn.Case;
import io.gaitlake.model.stage.Cases;
import io.gaitlake.settings.UsageError;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.DoubleFunction;

/** Which of the training windows are trained on. Every class keeps some. */
interface Sampling {
  /** For each class, the highest rank that is kept, and how many windows that leaves. */
  record Cut(double[] limits, long[] counts) implements Serializable {
    /** From each window's class and rank. */
    static Cut of(List<double[]> ranks, long[] quotas) {
      Cut cut = new Cut(new double[quotas.length], new long[quotas.length]);
      for (int c = 0; c < quotas.length; c++) {
        int label = c;
        double[] sorted =
            ranks.stream()
                .filter(pair -> pair[0] == label)
                .mapToDouble(pair -> pair[1])
                .sorted()
                .toArray();
        double limit = sorted[(int) quotas[c] - 1];
        cut.limits[c] = limit;
        cut.counts[c] = Arrays.stream(sorted).filter(value -> value <= limit).count();
      }
      return cut;
    }
  }

  Cases of(Cases cases);

  static Sampling of(RecipeKeys keys) {
    String type = keys.choice("type", List.of("none", "undersample", "similar"));
    if (type.equals("similar")) {
      double share = keys.or(0.3).number("share", 0.001, 1);
      return cases -> similar(cases, share);
    }
    return type.equals("undersample") ? Sampling::undersampled : cases -> cases;
  }

  /** As many of each class as the smallest has. */
  private static Cases undersampled(Cases cases) {
    long fewest = Arrays.stream(cases.counts()).min().orElseThrow();
    return least(cases, Case::lot, count -> fewest);
  }

  /**
   * A participant's own windows, and the share of each class that is nearest to one of their own of
   * that class, in standardised features. A class of which they gave nothing is drawn by lot.
   */
  private static Cases similar(Cases cases, double share) {
    List<Case> given = cases.all().filter(Case::own).collect();
    if (given.isEmpty()) {
      throw new UsageError(
          "Sampling by similarity needs a participant's own labelled windows. "
              + "Give train --personal ID, or evaluate --protocol personal.");
    }
    double[] factors = Scaling.STANDARD.fit(cases).factors();
    Case[] own = given.toArray(Case[]::new);
    DoubleFunction<Case> distance =
        one ->
            Arrays.stream(own)
                .filter(mine -> mine.label() == one.label())
                .mapToDouble(mine -> squaredDistance(mine.features(), one.features(), factors))
                .min()
                .orElseGet(one::lot);
    return least(cases, distance, count -> (long) Math.ceil(share * count));
  }

  /** Of each class, a quota of the windows that rank lowest, and any that tie with them. */
  private static Cases least(Cases cases, DoubleFunction<Case> rank, LongUnaryOperator quota) {
    long[] quotas = Arrays.stream(cases.counts()).map(quota).toArray();
    Cut cut =
        cases
            .all()
            .map(one -> new double[] {one.label(), rank.call(one)})
            .repartition(1)
            .glom()
            .map(ranks -> Cut.of(ranks, quotas))
            .first();
    JavaRDD<Case> kept = cases.all().filter(one -> rank.call(one) <= cut.limits()[one.label()]);
    return new Cases(cases.spark(), kept, cases.width(), cut.counts());
  }

  private static double squaredDistance(double[] a, double[] b, double[] factors) {
    double sum = 0;
    for (int f = 0; f < a.length; f++) {
      double difference = (a[f] - b[f]) * factors[f];
      sum += difference * difference;
    }
    return sum;
  }
}
