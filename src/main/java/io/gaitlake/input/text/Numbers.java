package io.gaitlake.input.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import io.gaitlake.input.rows.Decimals;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads decimal numbers from bytes. NaN stands for anything that is not a finite number. */
final class Numbers {
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();
  private static final long MAX_MANTISSA = Long.MAX_VALUE / 10 - 9;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+([.,]\\d+|\\.)?|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final int MAX_CHARS = 64;
  private static final char MINUS_SIGN = 0x2212;

  private final int mark;
  private int end;

  /** A decimal point is read as well as the given mark. */
  Numbers(char decimalMark) {
    mark = decimalMark;
  }

  /** Reads the number that starts at an offset in a line, and sets {@link #end}. */
  float scan(byte[] line, int from) {
    // The sign of a moving signal cannot be predicted, so it is read without a branch.
    int negative = (((line[from] & 0xff) ^ '-') - 1) >>> 31;
    int first = from + negative;
    // Nor can the number of decimals. Up to seven after one digit, the usual form, are one word.
    if (first + 2 + Long.BYTES <= line.length
        && (line[first + 1] == '.' || line[first + 1] == mark)) {
      int units = line[first] - '0';
      long word = Decimals.word(line, first + 2);
      int decimals = Decimals.count(word);
      end = first + 2 + decimals;
      if (units >= 0 && units <= 9 && decimals < Long.BYTES && (line[end] | 0x20) != 'e') {
        long mantissa = units * Decimals.PER_ONE + Decimals.value(word);
        // No such number is so near the middle of two floats that a product could round wrongly.
        return (float) ((double) ((mantissa ^ -negative) + negative) * (1.0 / Decimals.PER_ONE));
      }
    }
    return scanDigits(line, first, negative);
  }

  private float scanDigits(byte[] line, int first, int negative) {
    int at = first;
    long mantissa = 0;
    int digit;
    while ((digit = line[at] - '0') >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      at++;
    }
    int whole = at - first;
    int decimals = 0;
    if (line[at] == '.' || line[at] == mark) {
      at++;
      while ((digit = line[at] - '0') >= 0 && digit <= 9) {
        if (mantissa < MAX_MANTISSA) {
          mantissa = mantissa * 10 + digit;
          decimals++;
        }
        at++;
      }
    }
    end = at;
    if (whole + decimals == 0 || whole > 18 || decimals >= POWERS.length) {
      return Float.NaN;
    }
    double value = (double) ((mantissa ^ -negative) + negative) / POWERS[decimals];
    return (line[at] | 0x20) == 'e' ? withExponent(line, at + 1, value) : (float) value;
  }

  int end() {
    return end;
  }

  /** Reads a whole cell. */
  float parse(Cells cells, int cell) {
    float value = scan(cells.bytes(), cells.start(cell));
    if (end != cells.end(cell) || Float.isNaN(value)) {
      value = (float) parse(cells.text(cell));
    }
    return Float.isFinite(value) ? value : Float.NaN;
  }

  /** Reads a number with either decimal mark. */
  static double parse(String cell) {
    String text = cell.replace(MINUS_SIGN, '-');
    return text.length() <= MAX_CHARS && NUMBER.matcher(text).matches()
        ? JavaDoubleParser.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }

  private float withExponent(byte[] line, int from, double value) {
    int first = line[from] == '-' || line[from] == '+' ? from + 1 : from;
    int at = first;
    int exponent = 0;
    while (at - first < 3 && line[at] >= '0' && line[at] <= '9') {
      exponent = exponent * 10 + line[at++] - '0';
    }
    end = at;
    if (at == first || exponent > 18) {
      return Float.NaN;
    }
    return (float) (line[from] == '-' ? value / POWERS[exponent] : value * POWERS[exponent]);
  }
}
