/**
 * As much reflection as the JDK itself and the runners of tests need. The sandbox keeps it from a
 * submission.
 */
package lockmark.machine.jdk.reflect;
