/** Objects and their accesses: the heap, the memory model, and data races. */
package lockmark.machine.memory;
