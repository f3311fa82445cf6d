/** One step of one thread: what it may do, what it did, and who is told. */
package lockmark.machine.step;
