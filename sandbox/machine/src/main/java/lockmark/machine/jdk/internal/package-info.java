/** The JDK's internal classes that reach into the real JVM. */
package lockmark.machine.jdk.internal;
