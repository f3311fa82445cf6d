/** The program that runs inside the sandbox. */
package lockmark.harness;
