package io.gaitlake.lanes;

/** A linear map from some rows of {@link Lanes} to others. */
public final class Matrix {
  /** The weight of one input in one output. */
  public interface Weight {
    double of(int output, int input);
  }

  private final float[][] weights;

  public Matrix(int outputs, int inputs, Weight weight) {
    // Inputs are taken in fours. Those past the end have no weight.
    weights = new float[outputs][inputs + 3];
    for (int output = 0; output < outputs; output++) {
      for (int input = 0; input < inputs; input++) {
        weights[output][input] = (float) weight.of(output, input);
      }
    }
  }

  public void apply(Lanes lanes, float[][] in, float[][] out) {
    for (int output = 0; output < weights.length; output++) {
      lanes.fill(0, out[output]);
      for (int input = 0; input < in.length; input += 4) {
        addFour(weights[output], in, input, out[output], lanes.width());
      }
    }
  }

  private static void addFour(float[] weights, float[][] in, int first, float[] sum, int width) {
    float[] a = in[first];
    float[] b = in[Math.min(first + 1, in.length - 1)];
    float[] c = in[Math.min(first + 2, in.length - 1)];
    float[] d = in[Math.min(first + 3, in.length - 1)];
    float wa = weights[first];
    float wb = weights[first + 1];
    float wc = weights[first + 2];
    float wd = weights[first + 3];
    for (int i = 0; i < width; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }
}
