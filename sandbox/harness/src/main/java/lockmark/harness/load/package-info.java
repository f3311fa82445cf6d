/** Loads a program's classes, rewritten for the stage that runs them. */
package lockmark.harness.load;
