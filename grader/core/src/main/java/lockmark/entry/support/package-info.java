/**
 * Runs one main method or one JUnit test on the explorer's machine.
 *
 * <p>The grader builds a {@link lockmark.entry.support.EntryPlan} from these records and never runs
 * it. It writes the plan into an adapter, and copies this package beside the user's classes under
 * another name. So the code here may use only the JDK, JUnit and {@code lockmark.api}. It is
 * interpreted, and keeps to plain reflection: no annotations, generic types, proxies or files.
 */
package lockmark.entry.support;
