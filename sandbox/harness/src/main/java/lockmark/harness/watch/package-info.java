/** Keeps an eye on real threads that run graded code, and words what goes wrong with them. */
package lockmark.harness.watch;
