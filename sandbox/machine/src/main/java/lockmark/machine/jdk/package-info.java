/**
 * Stand-ins for the parts of the JDK that cannot be interpreted as they are. The real JVM never
 * runs these classes: the machine does, each under the name of the class that it models. So they
 * may cast between a model and its original, and must not use string concatenation.
 */
package lockmark.machine.jdk;
