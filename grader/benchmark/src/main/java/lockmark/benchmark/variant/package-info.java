/** Changes to a reference's source: mutants, which should fail, and rewrites, which must pass. */
package lockmark.benchmark.variant;
