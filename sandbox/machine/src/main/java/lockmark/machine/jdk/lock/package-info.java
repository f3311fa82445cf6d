/**
 * Models of the JDK's locks, conditions, semaphores and latches.
 *
 * <p>The machine can interpret the originals, and the tests compare the outcomes. The search cannot
 * afford them: one contended {@code lock()} takes dozens of steps through a queue of nodes, where a
 * model takes one. A model also says who holds what, which traces and the checks of fairness need.
 */
package lockmark.machine.jdk.lock;
