package lockmark.explorer.search;

import lockmark.explorer.execution.Execution;
import lockmark.machine.step.Step;

/** A move, its last step, and the execution after it. */
record Successor(Execution execution, long move, Step step) {}
