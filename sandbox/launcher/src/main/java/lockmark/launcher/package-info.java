/** Starts, limits and stops the JVM in which student code runs. */
package lockmark.launcher;
