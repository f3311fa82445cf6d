package lockmark.entry.support;

/** A part of a test's life cycle. */
interface LifeCycleStep {
  void run() throws Throwable;
}
