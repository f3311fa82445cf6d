/**
 * Runs a submission with a course's own tests and libraries: prepares them for the machine, or runs
 * one test on the real JVM. Either way nothing reaches outside through them.
 */
package lockmark.harness.course;
