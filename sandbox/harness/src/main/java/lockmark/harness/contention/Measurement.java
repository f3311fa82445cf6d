package lockmark.harness.contention;

/** One slice's calls a second, and Jain's index over its threads. */
record Measurement(double throughput, double fairness) {}
