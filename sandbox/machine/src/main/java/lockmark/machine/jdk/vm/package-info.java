/** The machine's primitives, on which all patches and models are built. */
package lockmark.machine.jdk.vm;
