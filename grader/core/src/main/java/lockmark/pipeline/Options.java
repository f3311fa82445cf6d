package lockmark.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * How to grade.
 *
 * @param quick leave out jcstress and the timed runs
 * @param className which of several candidates to grade
 * @param cores how many the stages may use
 */
public record Options(boolean quick, @Nullable String className, int cores) {

  /** The JVM's count of cores respects CPU affinity and container quotas. */
  public static Options of(boolean quick, @Nullable String className) {
    return new Options(quick, className, Runtime.getRuntime().availableProcessors());
  }
}
