package lockmark.explorer.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lockmark.explorer.execution.Move;
import lockmark.explorer.execution.Rules;
import lockmark.explorer.execution.Target;
import lockmark.explorer.execution.Witness;
import lockmark.explorer.window.DecidingTests;
import lockmark.explorer.window.NeededPauses;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import org.jspecify.annotations.Nullable;

/** Turns a witness into a finding: what broke, the schedule, and a hint where the slip is plain. */
public final class Narrator {
  private static final int LONGEST_SETUP = 10;

  private Narrator() {}

  public static Finding tell(Target target, Rules rules, Wording wording, Witness witness) {
    Scene scene = Scene.play(target, rules, witness);
    Finding finding =
        switch (witness.violation().fault()) {
          case REJECTED -> SafetyWording.rejected(scene);
          case THROWS -> SafetyWording.thrown(scene);
          case RACE -> RaceWording.race(scene);
          case UNORDERED -> RaceWording.unordered(scene);
          case STUCK, SPINS -> wording.hang(scene);
          case PROPERTY -> wording.broken(scene);
        };
    String explanation =
        (setting(target, witness.scenario())
                + Objects.requireNonNullElse(finding.explanation(), ""))
            .strip();
    var window =
        new WindowWording(
            scene, target.explains ? NeededPauses.of(target, rules, witness) : List.of());
    scene.keepRowOf(finding);
    if (!witness.violation().isHang()) {
      scene.tracer.fixtures.dropTearDown(scene.tracer.rows);
    }
    var folding = new Folding(scene.tracer.rows, window::holds);
    String sharedId = scene.tracer.story.ids.clash();
    finding = finding.withWindow(window.window(folding));
    return DecidingTests.addTo(finding, target, rules, witness)
        .withExplanation(explanation.isEmpty() ? null : explanation)
        .withHint(
            sharedId != null ? sharedId : finding.hint() != null ? finding.hint() : hint(scene))
        .withTrace(folding.trace())
        .withSchedule(
            new Schedule(
                wording.check().name(),
                witness.scenario(),
                Move.write(witness.moves()),
                Move.write(witness.cycle())));
  }

  private static String setting(Target target, Scenario scenario) {
    List<String> facts = new ArrayList<>();
    if (!scenario.arguments().isEmpty()) {
      facts.add("was made with " + target.plan.spell(target.arguments(scenario)));
    }
    if (scenario.population() > Math.max(2, scenario.threads().size())) {
      facts.add("was made for " + scenario.population() + " threads");
    }
    List<String> calls =
        IntStream.range(0, scenario.setup().size())
            .mapToObj(i -> target.program.spell(scenario.setupCall(i)))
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
    } else if (story.reordered) {
      return "an opaque or acquiring read may see an older value. Which read must be stronger?";
    } else if (story.weakFailure) {
      return "a weak compare-and-set may fail even when the value matches. What does this code conclude from a failure?";
    } else if (scene.tracer.delayedAStore()) {
      return "lazySet, release and opaque stores can become visible after the thread's own later reads, and an opaque store before its earlier stores. Which store must be seen first?";
    }
    return null;
  }
}
