package lockmark.explorer.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.search.Witness;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import org.jspecify.annotations.Nullable;

/** Turns a witness into a finding: what broke, the schedule, and a hint where the slip is plain. */
public final class Narrator {
  private static final int LONGEST_SETUP = 10;

  private Narrator() {}

  public static Finding tell(Lab lab, Check check, Witness witness) {
    Scene scene = Scene.play(lab, check, witness);
    Finding finding =
        switch (witness.violation().fault()) {
          case REJECTED -> SafetyWording.rejected(scene);
          case THROWS -> SafetyWording.thrown(scene);
          case RACE -> RaceWording.race(scene);
          case UNORDERED -> RaceWording.unordered(scene);
          case STUCK, SPINS -> ProgressWording.hang(scene);
          case STARVES -> ProgressWording.starves(scene);
          case OVERTAKES -> ProgressWording.overtakes(scene);
          case SHARED_SPIN -> ProgressWording.sharedSpin(scene);
          case WRITING_SPIN -> ProgressWording.writingSpin(scene);
          case HELD_UP -> ProgressWording.heldUp(scene);
        };
    String explanation =
        (setting(lab, witness.search()) + Objects.requireNonNullElse(finding.explanation(), ""))
            .strip();
    return finding
        .withExplanation(explanation.isEmpty() ? null : explanation)
        .withHint(finding.hint() != null ? finding.hint() : hint(scene))
        .withTrace(Folding.fold(scene.tracer.rows.stream().map(Row::step).toList()))
        .withSchedule(
            new Schedule(
                check.name(),
                witness.search(),
                Move.write(witness.moves()),
                Move.write(witness.cycle())));
  }

  private static String setting(Lab lab, Search search) {
    List<String> facts = new ArrayList<>();
    if (!search.arguments().isEmpty()) {
      facts.add("was made with " + lab.plan.spell(lab.arguments(search)));
    }
    List<String> calls =
        IntStream.range(0, search.setup().size())
            .mapToObj(i -> lab.program.spell(search.setup().get(i).withItem(1 + i % 9)))
            .toList();
    if (calls.size() > LONGEST_SETUP) {
      facts.add(
          "first got "
              + calls.size()
              + " calls from thread 0: "
              + calls.get(0)
              + ", "
              + calls.get(1)
              + ", and so on to "
              + calls.get(calls.size() - 1));
    } else if (!calls.isEmpty()) {
      facts.add("first got " + Words.list(calls, "and"));
    }
    return facts.isEmpty() ? "" : "The object " + Words.list(facts, "and") + ". ";
  }

  /** The search takes such an event only where a schedule without it shows nothing shorter. */
  private static @Nullable String hint(Scene scene) {
    Story story = scene.tracer.story;
    if (story.spurious) {
      return "a wait may end although nobody signalled. What does the thread check when it wakes?";
    } else if (story.weakFailure) {
      return "a weak compare-and-set may fail even when the value matches. What does this code conclude from a failure?";
    } else if (scene.tracer.delayedAStore()) {
      return "lazySet, release and opaque stores can become visible after the thread's own later reads. Which store must be seen first?";
    }
    return null;
  }
}
