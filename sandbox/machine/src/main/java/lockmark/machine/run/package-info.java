/** Runs one thread of a state from one scheduling point to the next. */
package lockmark.machine.run;
