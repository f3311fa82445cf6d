/** Runs javac in memory, on as little of a submission as a class needs. */
package lockmark.compile;
