/** Finds the switches between threads that a fault needs, by running its schedule without them. */
package lockmark.explorer.window;
