/**
 * Finds the class that has an assignment's shape, and generates the adapter that calls it.
 *
 * <p>One matcher works on outlines of classes. It first runs on outlines of the syntax trees, to
 * choose what to compile, and then on outlines of the class files, whose types are exact.
 */
package lockmark.bind;
