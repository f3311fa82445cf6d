/** The parts of a handout that are written from the assignment's settings. */
package lockmark.handout;
