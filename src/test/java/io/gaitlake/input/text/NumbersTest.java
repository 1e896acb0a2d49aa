package io.gaitlake.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  private final Numbers numbers = new Numbers('.');

  @Test
  void aNumberWithAnyCountOfDecimalsGivesTheNearestFloat() {
    Random random = new Random(1);
    for (int round = 0; round < 50_000; round++) {
      int decimals = round % 11;
      long most = (long) Math.pow(10, decimals + 1 + round % 2);
      String text = BigDecimal.valueOf(random.nextLong(-most, most), decimals).toPlainString();

      assertThat(scan(text + ",0.123456789\n")).as(text).isEqualTo(Float.parseFloat(text));
      assertThat(numbers.end()).isEqualTo(text.length());
    }
  }

  @Test
  void theDecimalsEndAtAnyByteThatIsNoDigit() {
    for (char next = 0; next < 256; next++) {
      if ("0123456789eE".indexOf(next) < 0) {
        assertThat(scan("-1.25" + next + "999999999\n")).isEqualTo(-1.25f);
        assertThat(numbers.end()).isEqualTo(5);
      }
    }
    assertThat(scan("-1.25e-1,999999999\n")).isEqualTo(-0.125f);
  }

  private float scan(String line) {
    return numbers.scan(line.getBytes(ISO_8859_1), 0);
  }
}
