/** The contention stage: the submission and the reference take turns at the same workload. */
package lockmark.harness.contention;
