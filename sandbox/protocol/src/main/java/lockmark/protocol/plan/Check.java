package lockmark.protocol.plan;

import java.util.List;
import java.util.Map;

/**
 * One property that the explorer tests, and the scenarios for it, small ones first.
 *
 * @param property its name in an assignment file
 * @param promise the property in the course's words
 * @param keys the check's other keys, which the property reads
 * @param excusesLockstep whether a livelock is allowed if any slip in the threads' timing ends it
 */
public record Check(
    String name,
    String property,
    String promise,
    Map<String, List<String>> keys,
    boolean excusesLockstep,
    List<Scenario> scenarios) {
  /** The property that every assignment demands. */
  public static final String SAFETY = "safety";

  public static Check ofSafety(String name, List<Scenario> scenarios) {
    return new Check(name, SAFETY, "", Map.of(), false, scenarios);
  }

  /** The promise as a sentence, for the explanation of a finding. */
  public String demand() {
    return "The assignment demands that " + promise + ".";
  }
}
