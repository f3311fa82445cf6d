package lockmark.jdk;

/** Further facts about a class or member. Unlike the other columns, those of all rows add up. */
public enum Trait {
  /** It starts, parks or hands work to threads. Its instructions are not the program's work. */
  MACHINERY,
  /** It waits for other threads to finish, so a long time limit is a way to write "for ever". */
  PATIENT,
  /** Its static fields lead to objects through which threads synchronize. */
  SHARED_STATICS,
  /** It is told of one processor, so that it blocks at once and does not spin first. */
  ONE_PROCESSOR,
  /** It adds to a counter, and commutes with its like if the result is thrown away. */
  ADDS,
  /** On a real JVM, calls of it go to the harness. */
  HOOKED,
  /** The same, under jcstress alone. */
  HOOKED_IN_STRESS,
  /** Its receiver is a fork-join task, which it runs. */
  RUNS_TASK,
  /** Its first argument is a task, which it offers to a pool's threads. */
  QUEUES_TASK
}
