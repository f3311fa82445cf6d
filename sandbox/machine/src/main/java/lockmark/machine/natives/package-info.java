/** The machine's primitives: the native methods that models and patches are built on. */
package lockmark.machine.natives;
