/** Further scenarios, derived from the assignment's to fit the submission. */
package lockmark.explorer.derive;
