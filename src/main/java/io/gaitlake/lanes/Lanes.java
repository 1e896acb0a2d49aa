package io.gaitlake.lanes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Arithmetic on many windows at once. A row is an array that holds one quantity, with a lane for
 * each window. Lanes never mix, so no result depends on which others it is computed with.
 *
 * <p>Each operation is a short loop with a single index, the only kind that Java 17 compiles to
 * vector instructions. Merging two of them can make both several times slower.
 */
public final class Lanes {
  /** Enough lanes for long loops, and few enough for a window's rows to stay in cache. */
  public static final int BATCH = 256;

  private static final int ROOT_HALF_BITS = Float.floatToRawIntBits((float) Math.sqrt(0.5));
  private static final float[] POWER_LOGS = new Lanes(256).row(power -> (byte) power * Math.log(2));

  private final int capacity;
  private int width;

  public Lanes(int capacity) {
    this.capacity = capacity;
    this.width = capacity;
  }

  /** How many lanes are in use. */
  public int width() {
    return width;
  }

  /** Makes every operation ignore all but the first lanes. */
  public void use(int lanes) {
    width = lanes;
  }

  public float[] row() {
    return new float[capacity];
  }

  public float[][] rows(int count) {
    return new float[count][capacity];
  }

  /** A new row, computed lane by lane. */
  public float[] row(IntToDoubleFunction ofLane) {
    float[] row = row();
    for (int i = 0; i < width; i++) {
      row[i] = (float) ofLane.applyAsDouble(i);
    }
    return row;
  }

  /** Fills each lane of some rows with the consecutive samples from its own start. */
  public void gather(float[] signal, int[] starts, float[][] rows) {
    for (int r = 0; r < rows.length; r++) {
      float[] row = rows[r];
      for (int i = 0; i < width; i++) {
        row[i] = signal[starts[i] + r];
      }
    }
  }

  public void fill(float value, float[] out) {
    Arrays.fill(out, 0, width, value);
  }

  public void copy(float[] a, float[] out) {
    System.arraycopy(a, 0, out, 0, width);
  }

  public void add(float[] a, float[] sum) {
    for (int i = 0; i < width; i++) {
      sum[i] += a[i];
    }
  }

  public void addScaled(float weight, float[] a, float[] sum) {
    for (int i = 0; i < width; i++) {
      sum[i] += weight * a[i];
    }
  }

  public void addAbsolute(float[] a, float[] sum) {
    for (int i = 0; i < width; i++) {
      sum[i] += Math.abs(a[i]);
    }
  }

  public void addProduct(float[] a, float[] b, float[] sum) {
    for (int i = 0; i < width; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  public void addProduct(float[] a, float[] b, float[] c, float[] sum) {
    for (int i = 0; i < width; i++) {
      sum[i] += a[i] * b[i] * c[i];
    }
  }

  public void subtract(float[] a, float[] b, float[] out) {
    for (int i = 0; i < width; i++) {
      out[i] = a[i] - b[i];
    }
  }

  public void multiply(float[] a, float[] b, float[] out) {
    for (int i = 0; i < width; i++) {
      out[i] = a[i] * b[i];
    }
  }

  public void scale(float weight, float[] a, float[] out) {
    for (int i = 0; i < width; i++) {
      out[i] = weight * a[i];
    }
  }

  /** The dot product of the vector x, y, z with another, which is given as three rows. */
  public void dot(float[] x, float[] y, float[] z, float[][] other, float[] out) {
    float[] u = other[0];
    float[] v = other[1];
    float[] w = other[2];
    for (int i = 0; i < width; i++) {
      out[i] = x[i] * u[i] + y[i] * v[i] + z[i] * w[i];
    }
  }

  public void length(float[] x, float[] y, float[] z, float[] out) {
    for (int i = 0; i < width; i++) {
      out[i] = (float) Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
    }
  }

  /** Raises each lane of {@code most} to a multiple of {@code a}, where that is more. */
  public void raise(float weight, float[] a, float[] most) {
    for (int i = 0; i < width; i++) {
      most[i] = Math.max(most[i], weight * a[i]);
    }
  }

  /**
   * The natural logarithm of a row plus a floor, in a new row. The sums must be above 1e-37. It is
   * as exact as a float, and several times faster than {@code Math.log}.
   */
  public float[] log(float[] a, float floor) {
    float[] log = row();
    float[] ratio = row();
    for (int i = 0; i < width; i++) {
      // A power of two, and a factor between the square roots of a half and of two.
      int bits = Float.floatToRawIntBits(a[i] + floor);
      int power = (bits - ROOT_HALF_BITS) >> 23;
      log[i] = POWER_LOGS[power & 0xff];
      ratio[i] = Float.intBitsToFloat(bits - (power << 23));
    }
    for (int i = 0; i < width; i++) {
      ratio[i] = (ratio[i] - 1) / (ratio[i] + 1);
    }
    for (int i = 0; i < width; i++) {
      float square = ratio[i] * ratio[i];
      log[i] += ratio[i] * (2 + square * (2f / 3 + square * (2f / 5 + square * (2f / 7))));
    }
    return log;
  }

  /** The sum of the rows from one index up to another, in a new row. */
  public float[] sum(float[][] rows, int from, int to) {
    float[] sum = row();
    for (int r = from; r < to; r++) {
      add(rows[r], sum);
    }
    return sum;
  }

  /** The same for the products of two sets of rows. */
  public float[] sum(float[][] a, float[][] b, int from, int to) {
    float[] sum = row();
    for (int r = from; r < to; r++) {
      addProduct(a[r], b[r], sum);
    }
    return sum;
  }
}
