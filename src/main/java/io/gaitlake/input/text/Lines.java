package io.gaitlake.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gaitlake.input.file.Content;
import io.gaitlake.input.file.Limits;
import io.gaitlake.input.file.Refusal;
import io.gaitlake.input.time.TimeParser;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines that start in a range of bytes, with any line end. The buffer holds only whole lines,
 * each with its end, so that a parser needs no check for the end of the data.
 */
public final class Lines implements Closeable {
  private static final int BUFFER_BYTES = 4 * Limits.LINE_BYTES;

  private final InputStream in;
  private final long toByte;
  private final byte[] bytes = new byte[BUFFER_BYTES + TimeParser.SLACK_BYTES];
  private long bufferOffset;
  private int start;

  private int stop;
  private int filled;
  private boolean drained;
  private int unendedAt = -1;
  private long number;

  private Lines(InputStream in, long offset, long toByte, long linesBefore) {
    this.in = in;
    this.bufferOffset = offset;
    this.toByte = toByte;
    this.number = linesBefore + 1;
  }

  /** The lines from one that is known to start at an offset. */
  public static Lines at(Content content, long offset, long toByte, long linesBefore)
      throws IOException {
    return new Lines(content.open(offset), offset, toByte, linesBefore);
  }

  /** The lines of the content's head, of which the last may be cut off. */
  static Lines ofHead(Content content) {
    return new Lines(new ByteArrayInputStream(content.head()), 0, Long.MAX_VALUE, 0);
  }

  /** The lines from the first that starts at or after an offset above zero. */
  static Lines after(Content content, long offset, long toByte) throws IOException {
    Lines lines = new Lines(content.open(offset - 1), offset - 1, toByte, -1);
    try {
      if (lines.hasLine()) {
        lines.advance(lines.end());
      }
      lines.number = 1;
      return lines;
    } catch (IOException | Refusal e) {
      lines.close();
      throw e;
    }
  }

  /** Whether there is a current line. It may move the buffer's content. */
  public boolean hasLine() throws IOException {
    return start < stop || (bufferOffset + start < toByte && refill());
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  /** The place of the current line's end, found by search. */
  public int end() {
    int at = start;
    while (bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  /** Moves on from the current line, whose end is at the given place. */
  public void advance(int end) {
    if (end - start > Limits.LINE_BYTES && bytes[end - 1] != 0) {
      throw tooLong();
    }
    start = bytes[end] == '\r' && bytes[end + 1] == '\n' && end + 1 < filled ? end + 2 : end + 1;
    number++;
  }

  /** The place before which the buffer's lines start. */
  int stop() {
    return stop;
  }

  /** Moves on by some whole lines, to one that starts at the given place. */
  void skip(int count, int next) {
    start = next;
    number += count;
  }

  /** The current line as Latin-1 text, after which it moves on; null at the end. */
  public @Nullable String next() throws IOException {
    if (!hasLine()) {
      return null;
    }
    int end = end();
    String text = new String(bytes, start, end - start, ISO_8859_1);
    advance(end);
    return text;
  }

  /** The current line's number. */
  public long number() {
    return number;
  }

  long offset() {
    return bufferOffset + start;
  }

  /** Whether the line that ends here is the file's last and had no line end of its own. */
  public boolean unended(int end) {
    return end == unendedAt;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean refill() throws IOException {
    if (drained) {
      return false;
    }
    filled -= start;
    System.arraycopy(bytes, start, bytes, 0, filled);
    bufferOffset += start;
    start = 0;
    filled += in.readNBytes(bytes, filled, BUFFER_BYTES - filled);
    drained = filled < BUFFER_BYTES;
    if (drained && filled > 0 && bytes[filled - 1] != '\n' && bytes[filled - 1] != '\r') {
      unendedAt = filled;
      bytes[filled++] = '\n';
    }
    if (!drained && bytes[filled - 1] == 0 && bytes[filled - Limits.LINE_BYTES] == 0) {
      // A logger that lost power leaves the rest of its file as zeros.
      bytes[filled - 1] = '\n';
    }
    // A carriage return at the buffer's end may be half of a line end.
    int wholeLinesEnd = !drained && bytes[filled - 1] == '\r' ? filled - 1 : filled;
    while (wholeLinesEnd > 0
        && bytes[wholeLinesEnd - 1] != '\n'
        && bytes[wholeLinesEnd - 1] != '\r') {
      wholeLinesEnd--;
    }
    if (wholeLinesEnd == 0 && !drained) {
      throw tooLong();
    }
    stop = (int) Math.min(wholeLinesEnd, toByte - bufferOffset);
    return start < stop;
  }

  private Refusal tooLong() {
    return new Refusal(
        number,
        "a line is longer than "
            + Limits.LINE_BYTES
            + " bytes, the limit. A recording has one sample on each line.");
  }
}
