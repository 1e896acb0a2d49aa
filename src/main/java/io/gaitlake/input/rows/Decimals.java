package io.gaitlake.input.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads the digits after a decimal mark from one word of eight bytes, with no loop or branch. */
public final class Decimals {
  /** The units of {@link #value} in one. */
  public static final long PER_ONE = 100_000_000;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ZEROS = 0x3030303030303030L;

  private Decimals() {}

  /** Eight bytes, with the first in the lowest bits. */
  public static long word(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  /** How many digits a word starts with. If that is eight, more may follow. */
  public static int count(long word) {
    return Long.numberOfTrailingZeros(others(word)) >>> 3;
  }

  /** The fraction that those digits spell. */
  public static long value(long word) {
    long digits = (word ^ ZEROS) & ((Long.lowestOneBit(others(word)) >>> 7) - 1);
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }

  /** The top bit of the first byte that is no digit, and perhaps of later ones. */
  private static long others(long word) {
    long digits = word ^ ZEROS;
    return (digits | (digits + 0x7676767676767676L)) & 0x8080808080808080L;
  }
}
