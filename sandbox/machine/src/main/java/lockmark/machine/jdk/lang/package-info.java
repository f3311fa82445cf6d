/** The native methods of {@code java.lang}, and the console. */
package lockmark.machine.jdk.lang;
