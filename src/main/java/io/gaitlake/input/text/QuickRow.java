package io.gaitlake.input.text;

import io.gaitlake.input.columns.ColumnPlan;
import io.gaitlake.input.columns.TimeColumns;
import io.gaitlake.input.rows.Job;
import io.gaitlake.input.rows.Names;
import io.gaitlake.input.rows.Rows;
import io.gaitlake.input.time.TimeParser;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ordinary row in one sweep over its bytes. It gives up at anything unusual, and leaves
 * that row to {@link CarefulRow}.
 */
final class QuickRow {
  static final int GAVE_UP = -1;
  private static final int SKIP = -1;
  private static final int TIME = -2;
  private static final int PARTICIPANT = -3;
  private static final int LABEL = -4;

  /** For each column, one of the constants above or the channel that it fills. */
  private final int[] roles;

  private final int delimiter;
  private final Numbers bareNumbers;
  private final Numbers quotedNumbers = new Numbers(',');
  private final @Nullable TimeParser times;
  private final Names participants;
  private final Names labels;
  private final boolean usable;

  QuickRow(TextHead head, ColumnPlan plan, Job job) {
    delimiter = head.delimiter();
    char mark = delimiter == ',' ? '.' : ',';
    bareNumbers = new Numbers(mark);
    participants = job.participants();
    labels = job.labels();
    roles = new int[plan.header().size()];
    Arrays.fill(roles, SKIP);
    TimeColumns columns = plan.times();
    times = columns == null ? null : columns.form().parser(mark);
    boolean distinct =
        assign(plan.participant(), PARTICIPANT)
            && assign(plan.label(), LABEL)
            && assign(columns == null ? -1 : columns.time(), TIME);
    for (int channel = 0; channel < plan.values().length; channel++) {
      distinct &= assign(plan.values()[channel], channel);
    }
    usable = distinct && (columns == null || columns.date() < 0);
  }

  /** The parser of times, which the careful path must share: it is there that it learns. */
  @Nullable TimeParser times() {
    return times;
  }

  /** A faster reader for runs of rows, if they have just a time, x, y and z. */
  @Nullable PlainRows plain() {
    return usable && times != null && Arrays.equals(roles, new int[] {TIME, 0, 1, 2})
        ? new PlainRows(times, bareNumbers, delimiter)
        : null;
  }

  /** Reads the line that starts here into the next row, and gives the place of its end. */
  int read(byte[] line, int from, Rows rows) {
    if (!usable || line[from] == '#') {
      return GAVE_UP;
    }
    int row = rows.size;
    int at = from;
    for (int column = 0; ; at++) {
      int role = roles[column];
      while (line[at] == ' ') {
        at++;
      }
      boolean quoted = line[at] == '"';
      at += quoted ? 1 : 0;
      if (role >= 0) {
        Numbers numbers = quoted ? quotedNumbers : bareNumbers;
        float value = numbers.scan(line, at);
        if (!Float.isFinite(value)) {
          return GAVE_UP;
        }
        rows.values[role][row] = value;
        at = numbers.end();
      } else if (role == TIME && times != null) {
        long micros = times.scan(line, at);
        if (micros == TimeParser.INVALID) {
          return GAVE_UP;
        }
        rows.micros[row] = micros;
        at = times.end();
      } else {
        at = text(line, at, quoted ? '"' : delimiter, role, rows);
        if (at == GAVE_UP) {
          return GAVE_UP;
        }
      }
      if (quoted && line[at++] != '"') {
        return GAVE_UP;
      }
      if (++column == roles.length) {
        at += line[at] == ';' ? 1 : 0;
        return line[at] == '\n' || line[at] == '\r' ? at : GAVE_UP;
      }
      if (line[at] != delimiter) {
        return GAVE_UP;
      }
    }
  }

  private int text(byte[] line, int from, int stop, int role, Rows rows) {
    int at = from;
    int b;
    while ((b = line[at]) != stop && b != '\n' && b != '\r') {
      if (b == '"' || b == '\'' || b == ';' || b == '\t' || b == (byte) 0xef) {
        return GAVE_UP;
      }
      at++;
    }
    if (at == from && delimiter == ' ') {
      return GAVE_UP;
    }
    if (role == PARTICIPANT) {
      rows.participants[rows.size] = participants.indexOf(line, from, at);
      return rows.participants[rows.size] == Names.NONE ? GAVE_UP : at;
    }
    if (role == LABEL) {
      rows.labels[rows.size] = labels.indexOf(line, from, at);
    }
    return at;
  }

  private boolean assign(int column, int role) {
    if (column < 0) {
      return true;
    }
    boolean free = roles[column] == SKIP;
    roles[column] = role;
    return free;
  }
}
