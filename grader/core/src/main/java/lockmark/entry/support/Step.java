package lockmark.entry.support;

/** A part of a test's life cycle. */
interface Step {
  void run() throws Throwable;
}
