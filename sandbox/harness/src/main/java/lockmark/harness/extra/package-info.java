/** Runs an instructor's own JUnit tests on the submission. */
package lockmark.harness.extra;
