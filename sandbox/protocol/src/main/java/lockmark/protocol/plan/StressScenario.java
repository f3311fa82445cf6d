package lockmark.protocol.plan;

import java.util.List;

/**
 * A small concurrent test. Worker 0 constructs the object and makes the set-up calls, the threads
 * run together, and worker 0 makes the closing calls.
 *
 * @param arguments the constructor's
 */
public record StressScenario(
    List<Integer> arguments, List<Call> setup, List<List<Call>> threads, List<Call> after) {}
