/** {@code VarHandle}s, and the look-ups that make them. */
package lockmark.machine.jdk.invoke;
