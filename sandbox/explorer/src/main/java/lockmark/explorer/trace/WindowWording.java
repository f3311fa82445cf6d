package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.explorer.window.Pause;
import lockmark.machine.code.Insn;
import lockmark.protocol.result.Window;
import org.jspecify.annotations.Nullable;

/** Words for the pauses that a fault needs, and their places in its trace. */
final class WindowWording {
  /** More than this are no longer a place to look at. */
  private static final int MOST_GAPS = 3;

  private final Scene scene;
  private final List<Pause> pauses;
  private final int leftOut;

  WindowWording(Scene scene, List<Pause> all) {
    this.scene = scene;
    List<Pause> placed =
        all.stream()
            .filter(
                pause ->
                    pause.from().file() != null
                        && (pause.cause() == Pause.Cause.SPURIOUS
                            || pause.cause() == Pause.Cause.REORDERED
                            || !pause.others().isEmpty()))
            .toList();
    leftOut = Math.max(0, placed.size() - MOST_GAPS);
    pauses = placed.subList(0, placed.size() - leftOut);
    pauses.forEach(pause -> boundsOf(pause).forEach(row -> row.essential = true));
  }

  /** Whether the row runs during one of the pauses. */
  boolean holds(Row row) {
    return pauses.stream()
        .anyMatch(pause -> pause.step() < row.step && row.step <= pause.resumes());
  }

  /** The rows that show the pause's own lines. */
  private Stream<Row> boundsOf(Pause pause) {
    List<Row> own = scene.tracer.rows.stream().filter(row -> row.thread == pause.thread()).toList();
    return Stream.of(
            own.stream()
                .filter(row -> row.step <= pause.step() && row.site == pause.from())
                .reduce((a, b) -> b),
            own.stream()
                .filter(row -> row.step > pause.step() && row.site == pause.to())
                .findFirst(),
            missedChange(pause))
        .flatMap(Optional::stream);
  }

  /** For a waiter, the last thing that another thread then did to what it had looked at. */
  private Optional<Row> missedChange(Pause pause) {
    if (pause.cause() != Pause.Cause.WAITING) {
      return Optional.empty();
    }
    List<Row> rows = scene.tracer.rows;
    List<Row> later =
        rows.stream()
            .filter(
                row ->
                    row.thread != pause.thread()
                        && row.step > pause.step()
                        && row.site != null
                        && row.site != pause.from()
                        && !row.letsGo())
            .toList();
    return later.stream()
        .filter(
            row ->
                !row.takesLock()
                    && row.touched.containsValue(true)
                    && rows.stream()
                        .anyMatch(own -> own.thread == pause.thread() && own.conflictsWith(row)))
        .reduce((a, b) -> b)
        .or(() -> later.stream().reduce((a, b) -> b));
  }

  @Nullable Window window(Folding folding) {
    if (pauses.isEmpty()) {
      return scene.execution.race != null
          ? RaceWording.window(scene, folding)
          : endlessLoop(folding);
    }
    List<String> needs = new ArrayList<>();
    List<Window.Gap> gaps = new ArrayList<>();
    for (Pause pause : pauses) {
      Optional<Row> change = missedChange(pause);
      Insn second = change.map(row -> row.site).orElse(pause.to());
      String thread = "thread " + pause.thread();
      String others = Words.threads(pause.others());
      String from = scene.place(pause.from());
      String stretch = stretch(pause.from(), second);
      needs.add(
          switch (pause.cause()) {
            case PREEMPTED -> others + " to run " + stretch + ", where " + thread + " is paused";
            case PREEMPTED_EACH_ROUND ->
                others + " to run " + stretch + " each time that " + thread + " gets there";
            case DELAYED_STORE ->
                others
                    + " to run before "
                    + thread
                    + "'s store on your line "
                    + from
                    + " can be seen";
            case SPURIOUS ->
                thread
                    + (scene.tracer.story.weakFailure ? "'s compare-and-set to fail" : " to wake")
                    + " spuriously on your line "
                    + from;
            case REORDERED ->
                thread
                    + "'s weak access on your line "
                    + from
                    + " to take effect before an earlier one";
            case WAITING ->
                thread
                    + " to be waiting on your line "
                    + from
                    + " already when "
                    + change
                        .map(
                            row ->
                                "thread "
                                    + row.thread
                                    + " runs line "
                                    + scene.place(requireNonNull(row.site)))
                        .orElse("the others run");
          });
      String label =
          switch (pause.cause()) {
            case PREEMPTED, PREEMPTED_EACH_ROUND ->
                thread + " is paused " + stretch.replace("your ", "");
            case DELAYED_STORE -> thread + "'s store on line " + from + " cannot be seen yet";
            case SPURIOUS -> "the next step has no cause, which Java allows";
            case REORDERED -> thread + "'s access on line " + from + " takes effect early";
            case WAITING -> thread + " waits on line " + from + " from here on";
          };
      List<Window.Lines> lines = linesOf(pause.from(), second, change.isEmpty());
      gaps.add(new Window.Gap(pause.thread(), folding.rowsUpTo(pause.step()), label, lines));
    }
    String more =
        leftOut == 0 ? "" : "; and " + leftOut + " more " + (leftOut == 1 ? "switch" : "switches");
    return new Window(
        "this needs " + String.join("; and ", needs.stream().distinct().toList()) + more, gaps);
  }

  /** The two lines, and if one thread goes down from the one to the other, those between. */
  static List<Window.Lines> linesOf(@Nullable Insn from, @Nullable Insn to, boolean ofOneThread) {
    if (ofOneThread
        && from != null
        && to != null
        && from.method == to.method
        && from.line < to.line) {
      return List.of(new Window.Lines(requireNonNull(from.file()), from.line, to.line));
    }
    return Stream.concat(Stream.ofNullable(from), Stream.ofNullable(to))
        .filter(site -> site.file() != null)
        .map(site -> Window.Lines.of(requireNonNull(site.file()), site.line))
        .distinct()
        .toList();
  }

  private @Nullable Window endlessLoop(Folding folding) {
    int victim = scene.violation().thread();
    int before = (int) folding.trace().stream().takeWhile(step -> !step.repeats()).count();
    return scene.tracer.story.loops.entrySet().stream()
        .filter(loop -> victim < 0 || loop.getKey() == victim)
        .flatMap(
            loop ->
                loop
                    .getValue()
                    .lines(0)
                    .map(lines -> EndlessLoop.window(loop.getKey(), before, lines))
                    .stream())
        .findFirst()
        .orElse(null);
  }

  private String stretch(Insn from, @Nullable Insn to) {
    if (to == null) {
      return "right after your line " + scene.place(from);
    }
    return scene.place(from).equals(scene.place(to))
        ? "in the middle of your line " + scene.place(from)
        : "between your lines "
            + (Objects.equals(from.file(), to.file())
                ? String.valueOf(from.line)
                : scene.place(from))
            + " and "
            + scene.place(to);
  }
}
