/** The first layer of isolation: an allow-list on what a submission's bytecode may call. */
package lockmark.harness.guard;
