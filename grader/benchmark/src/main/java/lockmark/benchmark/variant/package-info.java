/** Rewrites of a reference's source, which must still pass. */
package lockmark.benchmark.variant;
