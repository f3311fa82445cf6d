package lockmark.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.launcher.Isolation;
import lockmark.protocol.result.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * How to grade.
 *
 * @param quick leave out jcstress and the timed runs
 * @param allStages go on to those even after the explorer has found a fault
 * @param hidden also run the assignment's hidden tests; the report is then the instructor's
 * @param replays schedules to try again, in place of the explorer's whole search
 * @param className which of several candidates to grade; for an assignment with parts, a list such
 *     as {@code part=Name,other=Name}
 * @param cores how many the stages may use
 * @param isolation asked for only when a sandbox starts, since finding the best takes a moment
 * @param deadline when to give up on the sandbox, so that a platform gets a report before its limit
 */
public record Options(
    boolean quick,
    boolean allStages,
    boolean hidden,
    List<Schedule> replays,
    @Nullable String className,
    int cores,
    Supplier<Isolation> isolation,
    @Nullable Instant deadline) {

  /**
   * The harness ends a stage long before this; only a stalled machine or our own bug gets there.
   */
  private static final Duration STAGE_LIMIT = Duration.ofMinutes(5);

  private static final Pattern NEXT_PART = Pattern.compile(",(?=[\\w-]+=)");

  /** The JVM's count of cores respects CPU affinity and container quotas. */
  public static Options of(boolean quick, @Nullable String className) {
    return new Options(
        quick,
        false,
        false,
        List.of(),
        className,
        Runtime.getRuntime().availableProcessors(),
        Isolation::best,
        null);
  }

  public Options withAllStages(boolean allStages) {
    return new Options(quick, allStages, hidden, replays, className, cores, isolation, deadline);
  }

  public Options withHidden(boolean hidden) {
    return new Options(quick, allStages, hidden, replays, className, cores, isolation, deadline);
  }

  public Options withReplays(List<Schedule> replays) {
    return new Options(quick, allStages, hidden, replays, className, cores, isolation, deadline);
  }

  public Options withCores(int cores) {
    return new Options(quick, allStages, hidden, replays, className, cores, isolation, deadline);
  }

  public Options withIsolation(Supplier<Isolation> isolation) {
    return new Options(quick, allStages, hidden, replays, className, cores, isolation, deadline);
  }

  public Options withDeadline(Instant deadline) {
    return new Options(quick, allStages, hidden, replays, className, cores, isolation, deadline);
  }

  /** For the quick check of an edited copy, in which the same class must be graded. */
  Options forTrials(String className) {
    return new Options(true, false, hidden, List.of(), className, cores, isolation, deadline);
  }

  /** The options for one part of a hand-in. */
  public Options forPart(String part) {
    String chosen =
        Stream.ofNullable(className)
            .flatMap(NEXT_PART::splitAsStream)
            .filter(choice -> choice.startsWith(part + "="))
            .map(choice -> choice.substring(part.length() + 1))
            .findFirst()
            .orElse(null);
    return new Options(quick, allStages, hidden, replays, chosen, cores, isolation, deadline);
  }

  /** How long the next stage may take. */
  Duration timeLeft() {
    return deadline == null
        ? STAGE_LIMIT
        : Collections.min(List.of(STAGE_LIMIT, Duration.between(Instant.now(), deadline)));
  }
}
