package lockmark.protocol.result;

import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How to make a finding happen again.
 *
 * @param check the name of the check that found it
 * @param scenario absent if the finding compares several runs
 * @param moves who runs when, in the explorer's notation
 * @param cycle the moves that then repeat for ever, if any
 */
public record Schedule(String check, @Nullable Scenario scenario, String moves, String cycle) {}
