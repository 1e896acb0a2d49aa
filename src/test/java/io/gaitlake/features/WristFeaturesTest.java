package io.gaitlake.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gaitlake.lanes.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WristFeaturesTest {
  private static final double RATE_HZ = 25.6;
  private static final int LENGTH = 256;

  private final WristFeatures features = new WristFeatures(RATE_HZ, LENGTH);
  private final List<String> names = features.names();

  @Test
  void aSineHasItsPowerInItsBandAndRepeatsAtItsPeriod() {
    float[][] window = new float[3][LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      // Coefficient 40 exactly: 2 Hz.
      window[1][i] = (float) (1 + 0.3 * Math.cos(Math.PI * 40 * (i + 0.5) / LENGTH));
    }
    double[] values = features.of(window, 0);
    assertThat(Math.exp(values[names.indexOf("magnitude_power_from_1.80_hz")]))
        .isCloseTo(0.045, within(1e-4));
    assertThat(Math.exp(values[names.indexOf("magnitude_power_from_1.50_hz")])).isLessThan(2e-5);
    assertThat(Math.exp(values[names.indexOf("magnitude_peak_hz")])).isCloseTo(2, within(1e-6));
    assertThat(values[names.indexOf("magnitude_step_correlation")]).isCloseTo(1, within(0.02));
    assertThat(values[names.indexOf("magnitude_least_correlation")]).isCloseTo(-1, within(0.02));
    assertThat(values[names.indexOf("magnitude_kurtosis")])
        .isCloseTo(Math.log(1.5 + 1), within(1e-3));
    assertThat(values[names.indexOf("own_y_tilt")]).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void reversingAnAxisChangesNothing(int axis) {
    float[][] reversed = movement();
    for (int i = 0; i < LENGTH; i++) {
      reversed[axis][i] *= -1;
    }
    assertSame(reversed, name -> true);
  }

  @Test
  void swappingXAndYChangesOnlyWhatIsMakerSpecific() {
    float[][] c = movement();
    assertSame(
        new float[][] {c[1], c[0], c[2]}, name -> !name.startsWith(WristFeatures.MAKER_SPECIFIC));
  }

  @Test
  void anyRotationChangesOnlyPosture() {
    Rotation rotation =
        new Rotation(new Vector3D(1, 2, 3), 1.1, RotationConvention.VECTOR_OPERATOR);
    float[][] c = movement();
    for (int i = 0; i < LENGTH; i++) {
      double[] turned = rotation.applyTo(new Vector3D(c[0][i], c[1][i], c[2][i])).toArray();
      for (int axis = 0; axis < 3; axis++) {
        c[axis][i] = (float) turned[axis];
      }
    }
    assertSame(c, name -> name.matches("(magnitude|vertical|swing|across|parts)_.*"));
  }

  @ParameterizedTest
  @CsvSource({"25.6, 256, 0", "25.6, 256, 1", "12, 24, 1", "50, 128, 16"})
  void aConstantSignalHasFiniteFeaturesWithDistinctNames(double rateHz, int length, float g) {
    float[][] window = new float[3][length];
    Arrays.fill(window[0], g);
    WristFeatures other = new WristFeatures(rateHz, length);
    assertThat(Arrays.stream(other.of(window, 0)))
        .hasSameSizeAs(other.names())
        .allMatch(Double::isFinite);
    assertThat(other.names()).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {LENGTH, 100})
  void aWindowsFeaturesDoNotDependOnTheWindowsThatAreComputedWithIt(int length) {
    Random random = new Random(2);
    Lanes samples = new Lanes(2000);
    float[][] signal = new float[3][];
    Arrays.setAll(signal, axis -> samples.row(i -> 0.3 * axis + 0.2 * random.nextGaussian()));
    int[] starts = random.ints(2 * Lanes.BATCH + 7, 0, samples.width() - length).toArray();
    List<double[]> together = new WristFeatures(RATE_HZ, length).ofEach(signal, starts);
    WristFeatures alone = new WristFeatures(RATE_HZ, length);

    assertThat(together).hasSameSizeAs(starts);
    for (int w = 0; w < starts.length; w++) {
      assertThat(together.get(w)).isEqualTo(alone.of(signal, starts[w]));
    }
  }

  @Test
  void aWindowShorterThanAStrideIsRefused() {
    assertThatThrownBy(() -> new WristFeatures(50, 50))
        .hasMessageContaining("at least 12 Hz and 2 s");
  }

  private void assertSame(float[][] changed, Predicate<String> compared) {
    double[] before = features.of(movement(), 0);
    double[] after = features.of(changed, 0);
    assertThat(names.stream().filter(compared).count()).isGreaterThan(90);
    for (int i = 0; i < before.length; i++) {
      if (compared.test(names.get(i))) {
        assertThat(after[i]).as(names.get(i)).isCloseTo(before[i], within(1e-4));
      }
    }
  }

  private static float[][] movement() {
    Random random = new Random(1);
    float[][] c = new float[3][LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      double phase = 2 * Math.PI * 0.9 * i / RATE_HZ;
      c[0][i] = (float) (0.3 + 0.3 * Math.sin(phase) + 0.05 * random.nextGaussian());
      c[1][i] = (float) (-0.9 + 0.2 * Math.sin(2 * phase + 1) + 0.05 * random.nextGaussian());
      c[2][i] = (float) (0.2 + 0.1 * Math.sin(phase + 2) + 0.05 * random.nextGaussian());
    }
    return c;
  }
}
