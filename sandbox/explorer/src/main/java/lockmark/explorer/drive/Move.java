package lockmark.explorer.drive;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.machine.state.State;

/**
 * One decision of the scheduler, packed in a {@code long}: who acts, which call an idle thread
 * starts, which way the step goes, and how many more steps the thread then takes alone. An actor is
 * a thread, or from {@link #BUFFERS} on, the store buffer of one.
 */
public final class Move {
  public static final int BUFFERS = Long.SIZE - State.BUFFERED_THREADS;

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(s(?=(?:\\d|1[0-5])\\b)|)([1-3]?\\d|4[0-7])(?:c(\\d{1,2}))?(?:\\+(\\d{1,7}))?");

  private Move() {}

  public static long of(int actor, int option, int choice) {
    return actor | option << 6 | (long) choice << 19;
  }

  public static long lasting(long move, long moreSteps) {
    return move | moreSteps << 27;
  }

  public static int actor(long move) {
    return (int) move & 63;
  }

  public static int thread(long move) {
    return actor(move) % BUFFERS;
  }

  public static int option(long move) {
    return (int) move >>> 6 & 0x1fff;
  }

  public static int choice(long move) {
    return (int) move >>> 19 & 0xff;
  }

  public static long moreSteps(long move) {
    return move >>> 27;
  }

  /** The move in a scenario where the thread has only the call that it chose. */
  public static long withoutOption(long move) {
    return lasting(of(actor(move), 0, choice(move)), moreSteps(move));
  }

  /** As in {@code 0 0 1c1 s0 1+500}: threads, a choice, a store that lands, and a long spin. */
  public static String write(List<Long> moves) {
    return moves.stream()
        .map(
            m ->
                (actor(m) >= BUFFERS ? "s" : "")
                    + thread(m)
                    + (choice(m) == 0 ? "" : "c" + choice(m))
                    + (moreSteps(m) == 0 ? "" : "+" + moreSteps(m)))
        .collect(joining(" "));
  }

  /** The moves, up to the first word that is none. */
  public static List<Long> read(String text) {
    return Pattern.compile("\\s+")
        .splitAsStream(text)
        .map(WRITTEN::matcher)
        .takeWhile(Matcher::matches)
        .map(
            m ->
                lasting(
                    of((m.group(1).isEmpty() ? 0 : BUFFERS) + number(m, 2), 0, number(m, 3)),
                    number(m, 4)))
        .toList();
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }
}
