package io.gaitlake.features;

import static org.assertj.core.api.Assertions.assertThat;

import io.gaitlake.lanes.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class RanksTest {
  @Test
  void everyRankIsThatOfASortWhateverTheSpread() {
    Random random = new Random(1);
    Ranks ranks = new Ranks(101);
    for (IntToDoubleFunction shape :
        List.<IntToDoubleFunction>of(
            i -> random.nextGaussian(),
            i -> 0.25,
            i -> random.nextInt(3),
            i -> i == 7 ? 1e30 : random.nextGaussian() * 1e-9)) {
      float[] values = new Lanes(101).row(shape);
      ranks.load(values);
      float[] found = new Lanes(101).row(ranks::at);
      Arrays.sort(values);
      assertThat(found).containsExactly(values);
    }
  }
}
