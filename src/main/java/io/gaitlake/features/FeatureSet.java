package io.gaitlake.features;

import java.util.Arrays;
import java.util.List;

/**
 * Turns a window into a vector. An instance is built for one rate and window length, and owns its
 * transform plans and buffers, so one thread uses it for many windows.
 */
public interface FeatureSet {
  /** The name of each feature, in order. */
  List<String> names();

  /**
   * The features of one window, all finite, in a new array.
   *
   * @param channels x, y and z in g, then any further channels; not changed
   * @param from where the window starts in them
   */
  double[] of(float[][] channels, int from);

  /** The same for several windows, which some sets compute much faster together. */
  default List<double[]> ofEach(float[][] channels, int[] starts) {
    return Arrays.stream(starts).mapToObj(from -> of(channels, from)).toList();
  }
}
