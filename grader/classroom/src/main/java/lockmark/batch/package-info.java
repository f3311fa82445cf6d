/** Grades a whole class into a folder, and picks up where an earlier run stopped. */
package lockmark.batch;
