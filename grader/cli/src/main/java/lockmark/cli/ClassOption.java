package lockmark.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lockmark.assignment.Assignment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --class}, which an assignment with parts takes once for each. */
final class ClassOption {
  @Option(
      names = "--class",
      paramLabel = "[PART=]NAME",
      description = "The class to take, if several fit.")
  List<String> choices = new ArrayList<>();

  /** As the grader's options hold it. */
  @Nullable String valueFor(Assignment assignment) {
    List<String> parts = assignment.parts().stream().map(Assignment::id).toList();
    Set<String> seen = new HashSet<>();
    for (String choice : choices) {
      String part = parts.isEmpty() ? "" : choice.substring(0, Math.max(0, choice.indexOf('=')));
      if (!parts.isEmpty() && !parts.contains(part)) {
        throw new WrongCall(
            "write --class PART=NAME, where PART is one of " + String.join(", ", parts));
      } else if (!seen.add(part)) {
        throw new WrongCall("--class is given twice" + (parts.isEmpty() ? "" : " for " + part));
      }
    }
    return choices.isEmpty() ? null : String.join(",", choices);
  }
}
