package lockmark.entry.support;

/** All that is needed to run one entry. It is a record of strings, numbers, lists and records. */
public interface EntryPlan {
  /**
   * Runs one case from start to end, and throws what the user's code threw.
   *
   * @param index the case, from 0; an entry without numbered cases has only case 0
   * @return {@code Subject.NOTHING} if it passed, {@code FALSE} if an assumption aborted it, and
   *     {@code NULL} if there is no such case
   */
  long run(int index) throws Throwable;
}
