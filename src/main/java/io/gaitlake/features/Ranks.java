package io.gaitlake.features;

import java.util.Arrays;

/**
 * Finds a few order statistics, exactly, in a fraction of a sort's time. Values are dealt into
 * buckets of equal width, and only a bucket that is asked for is sorted.
 */
final class Ranks {
  private final float[] dealt;
  private final int[] buckets;
  private final int[] bucketAt;
  private final int[] ends;

  Ranks(int size) {
    dealt = new float[size];
    buckets = new int[size];
    bucketAt = new int[size];
    ends = new int[size + 1];
  }

  void load(float[] values) {
    float least = values[0];
    float most = values[0];
    for (float value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    float scale = (values.length - 1) / (most - least + 1e-12f);
    Arrays.fill(ends, 0);
    for (int i = 0; i < values.length; i++) {
      buckets[i] = (int) ((values[i] - least) * scale);
      ends[buckets[i] + 1]++;
    }
    for (int bucket = 1; bucket < ends.length; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    // Each bucket's start moves on to its end as it is filled.
    for (int i = 0; i < values.length; i++) {
      int place = ends[buckets[i]]++;
      dealt[place] = values[i];
      bucketAt[place] = buckets[i];
    }
  }

  /** The value that a sort would put at this index. */
  float at(int rank) {
    int bucket = bucketAt[rank];
    Arrays.sort(dealt, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
    return dealt[rank];
  }
}
