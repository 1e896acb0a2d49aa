package io.gaitlake.features;

import io.gaitlake.lanes.CosineTransform;
import io.gaitlake.lanes.Lanes;
import java.util.function.Consumer;
import org.jtransforms.dct.DoubleDCT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The orthonormal DCT-II of one length. Coefficient k stands for k / 2 cycles a window. An instance
 * owns one plan and one buffer, so one thread uses it.
 */
public final class Dct {
  static {
    // Spark already keeps every core busy, and JTransforms' pool would hold the JVM open at exit.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final DoubleDCT_1D plan;
  private final double[] buffer;

  public Dct(int length) {
    plan = new DoubleDCT_1D(length);
    buffer = new double[length];
  }

  /**
   * The coefficients of the window that starts at an index, in a buffer that the next call reuses.
   */
  public double[] of(float[] signal, int from) {
    for (int i = 0; i < buffer.length; i++) {
      buffer[i] = signal[from + i];
    }
    plan.forward(buffer, true);
    return buffer;
  }

  /** What a {@link CosineTransform} does, for any length. */
  static Consumer<float[][]> ofLanes(Lanes lanes, int length) {
    if (CosineTransform.supports(length)) {
      return new CosineTransform(lanes, length)::apply;
    }
    Dct dct = new Dct(length);
    float[] lane = new float[length];
    return rows -> {
      for (int w = 0; w < lanes.width(); w++) {
        for (int i = 0; i < length; i++) {
          lane[i] = rows[i][w];
        }
        double[] coefficients = dct.of(lane, 0);
        for (int k = 0; k < length; k++) {
          rows[k][w] = (float) (coefficients[k] * Math.sqrt(k == 0 ? length : length / 2.0));
        }
      }
    };
  }
}
