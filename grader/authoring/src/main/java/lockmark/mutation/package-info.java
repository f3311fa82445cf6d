/** Copies of a solution with one slip each, which show how much a set of tests can find. */
package lockmark.mutation;
