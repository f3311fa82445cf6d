/** Whether the machine is quiet enough for a measurement of speed. */
package lockmark.cores;
