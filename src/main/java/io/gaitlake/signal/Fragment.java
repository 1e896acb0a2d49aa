package io.gaitlake.signal;

/** Samples in order of time, packed or not, that can become part of a longer signal. */
public interface Fragment {
  int size();

  int channelCount();

  /** Writes the times, and as many channels as the whole has, from an index on. */
  void copyInto(Samples whole, int at);
}
