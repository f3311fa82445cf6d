package lockmark.api;

/**
 * One instance of a submission, behind the same two methods whatever its own names and types are.
 *
 * <p>The grader generates the implementing class when it binds a submission. That class has a
 * public constructor without arguments, and adds no synchronization of its own.
 */
public interface Subject {
  /** The operation returns nothing that is graded. */
  long NOTHING = Long.MIN_VALUE;

  long NULL = Long.MIN_VALUE + 1;
  long FALSE = Long.MIN_VALUE + 2;
  long TRUE = Long.MIN_VALUE + 3;

  /** The operation returned an object that is none of the items handed in. */
  long FOREIGN = Long.MIN_VALUE + 4;

  /** Constructs the submission, for use by the threads with ids 0 to {@code threads - 1}. */
  void create(int threads, int[] arguments) throws Throwable;

  /**
   * Calls one operation, and lets whatever it throws pass.
   *
   * @param operation its position in the plan's operations
   * @param thread the caller's id, for submissions that take it as a parameter
   * @return a number, the number of an item, or one of this interface's constants
   */
  long call(int operation, int thread, int first, int second, int third) throws Throwable;
}
