/** The state of a running program: cheap to copy, and comparable by fingerprint. */
package lockmark.machine.state;
