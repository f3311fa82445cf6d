package lockmark.explorer.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.machine.code.Insn;
import lockmark.protocol.result.Window;

/**
 * Tells which loop keeps one thread from ever returning. Where the thread happens to stand says
 * little, since that is mostly in a helper or an inner loop that does end.
 */
public final class EndlessLoop {
  private static final class Rounds {
    final Insn head;
    int depth;
    long last;

    Rounds(Insn head) {
      this.head = head;
    }
  }

  private final Map<Insn, Rounds> byJump = new LinkedHashMap<>();
  private long rounds;

  public void looped(Insn jump, Insn head, int depth) {
    Rounds loop = byJump.computeIfAbsent(jump, key -> new Rounds(head));
    loop.depth = depth;
    loop.last = ++rounds;
  }

  /** The lines of the outermost loop that went round after that share of all the rounds. */
  public Optional<Window.Lines> lines(double after) {
    return byJump.entrySet().stream()
        .filter(loop -> loop.getValue().last > after * rounds && loop.getKey().file() != null)
        .min(
            Comparator.comparingInt((Map.Entry<Insn, Rounds> loop) -> loop.getValue().depth)
                .thenComparingInt(loop -> loop.getValue().head.index - loop.getKey().index))
        .map(loop -> linesOf(loop.getValue().head, loop.getKey()));
  }

  private static Window.Lines linesOf(Insn head, Insn jump) {
    IntSummaryStatistics lines =
        Arrays.stream(head.method.body().code, head.index, jump.index + 1)
            .mapToInt(insn -> insn.line)
            .summaryStatistics();
    return new Window.Lines(String.valueOf(head.file()), lines.getMin(), lines.getMax());
  }

  /** The loop as a finding's window. */
  public static Window window(int thread, int afterStep, Window.Lines loop) {
    String place =
        loop.first() == loop.last()
            ? "line " + loop.first()
            : "lines " + loop.first() + " to " + loop.last();
    return new Window(
        "thread "
            + thread
            + " never leaves the loop "
            + (loop.first() == loop.last() ? "on your " : "in your ")
            + place,
        List.of(
            new Window.Gap(
                thread, afterStep, "the loop of " + place + " does not end", List.of(loop))));
  }
}
