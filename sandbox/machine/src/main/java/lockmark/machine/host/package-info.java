/**
 * What the real JVM does for the machine: pure functions, and look-ups in the JDK's read-only data.
 */
package lockmark.machine.host;
