package lockmark.explorer.execution;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.machine.state.State;

/**
 * One decision of the scheduler, packed in a {@code long}: who acts, which call an idle thread
 * starts, which way the step goes, and how many more steps the thread then takes alone. An actor is
 * a thread, or from {@link #BUFFERS} on, the store buffer of one. A thread's number is its simplest
 * move.
 */
public final class Move {
  public static final int BUFFERS = 512;

  /** A set of actors fits in a {@code long} if there are no more threads than this. */
  public static final int MOST_IN_A_SET = Long.SIZE - State.BUFFERED_THREADS;

  private static final int OPTION_AT = 10;
  private static final int CHOICE_AT = 23;
  private static final long EXPIRES = 1L << 32;
  private static final long SPINS = 1L << 33;
  private static final int MORE_AT = 34;

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(s(?=(?:\\d|1[0-5])\\b)|)([1-4]?\\d?\\d)(?:c(\\d{1,3}))?(t?)(?:([+x])(\\d{1,8}))?");

  private Move() {}

  public static long of(int actor, int option, int choice) {
    return actor | option << OPTION_AT | (long) (choice & 0x1ff) << CHOICE_AT;
  }

  /** The thread's timer runs out, as nothing else is left to happen before. */
  public static long expiry(int thread) {
    return thread | EXPIRES;
  }

  /** The thread goes round a waiting loop for so many more steps. */
  public static long spin(int thread, long moreSteps) {
    return merged(thread | SPINS, moreSteps);
  }

  /** The move with so many more steps, between which no other thread needs to run. */
  public static long merged(long move, long moreSteps) {
    return (move & (1L << MORE_AT) - 1) | moreSteps << MORE_AT;
  }

  public static int actor(long move) {
    return (int) move & (2 * BUFFERS - 1);
  }

  public static int thread(long move) {
    return actor(move) % BUFFERS;
  }

  public static boolean lands(long move) {
    return actor(move) >= BUFFERS;
  }

  /** The actor's bit in a set of actors. */
  public static long bit(long move) {
    return 1L << (lands(move) ? MOST_IN_A_SET + thread(move) : thread(move));
  }

  public static int option(long move) {
    return (int) move >>> OPTION_AT & 0x1fff;
  }

  public static int choice(long move) {
    return (int) move >>> CHOICE_AT;
  }

  public static boolean expires(long move) {
    return (move & EXPIRES) != 0;
  }

  public static boolean spins(long move) {
    return (move & SPINS) != 0;
  }

  public static long moreSteps(long move) {
    return move >>> MORE_AT;
  }

  /** The move in a scenario where the thread has only the call that it chose. */
  public static long withoutOption(long move) {
    return move & ~(0x1fffL << OPTION_AT);
  }

  public static long withChoice(long move, int choice) {
    return (move & ~(0x1ffL << CHOICE_AT)) | of(0, 0, choice);
  }

  /**
   * As in {@code 0 0x3 1c1 s0 1t 1+500}: a step, a step and three more, a choice, a store that
   * lands, a timer that runs out, and a long spin.
   */
  public static String write(List<Long> moves) {
    return moves.stream()
        .map(
            m ->
                (lands(m) ? "s" : "")
                    + thread(m)
                    + (choice(m) == 0 ? "" : "c" + choice(m))
                    + (expires(m) ? "t" : "")
                    + (moreSteps(m) == 0 ? "" : (spins(m) ? "+" : "x") + moreSteps(m)))
        .collect(joining(" "));
  }

  /** The moves, up to the first word that is none. */
  public static List<Long> read(String text) {
    return Pattern.compile("\\s+")
        .splitAsStream(text)
        .map(WRITTEN::matcher)
        .takeWhile(Matcher::matches)
        .map(Move::parse)
        .toList();
  }

  private static long parse(Matcher word) {
    long move = of((word.group(1).isEmpty() ? 0 : BUFFERS) + number(word, 2), 0, number(word, 3));
    return merged(
        move | (word.group(4).isEmpty() ? 0 : EXPIRES) | ("+".equals(word.group(5)) ? SPINS : 0),
        number(word, 6));
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }
}
