package io.gaitlake.input.text;

import io.gaitlake.input.file.Limits;
import io.gaitlake.input.rows.Rows;
import io.gaitlake.input.time.TimeParser;

/**
 * Reads runs of the commonest row: a time, x, y and z, with no quote or space. It gives what {@link
 * QuickRow} would, but one loop over many rows keeps its state in registers.
 */
final class PlainRows {
  private final TimeParser times;
  private final Numbers numbers;
  private final int delimiter;

  PlainRows(TimeParser times, Numbers numbers, int delimiter) {
    this.times = times;
    this.numbers = numbers;
    this.delimiter = delimiter;
  }

  /** Takes lines up to the first of another kind, or the end of either buffer. Gives how many. */
  int read(Lines lines, Rows rows) {
    byte[] bytes = lines.bytes();
    long[] micros = rows.micros;
    float[] xs = rows.values[0];
    float[] ys = rows.values[1];
    float[] zs = rows.values[2];
    int stop = lines.stop();
    int start = lines.start();
    int row = rows.size;
    for (; row < Rows.CAPACITY && start < stop; row++) {
      long time = times.scan(bytes, start);
      if (time == TimeParser.INVALID || bytes[times.end()] != delimiter) {
        break;
      }
      float x = numbers.scan(bytes, times.end() + 1);
      if (bytes[numbers.end()] != delimiter) {
        break;
      }
      float y = numbers.scan(bytes, numbers.end() + 1);
      if (bytes[numbers.end()] != delimiter) {
        break;
      }
      float z = numbers.scan(bytes, numbers.end() + 1);
      int end = numbers.end() + (bytes[numbers.end()] == '\r' ? 1 : 0);
      if (bytes[end] != '\n'
          || end + 1 >= stop
          || end - start > Limits.LINE_BYTES
          || !Float.isFinite(x + y + z)) {
        break;
      }
      micros[row] = time;
      xs[row] = x;
      ys[row] = y;
      zs[row] = z;
      start = end + 1;
    }
    int count = row - rows.size;
    rows.size = row;
    lines.skip(count, start);
    return count;
  }
}
