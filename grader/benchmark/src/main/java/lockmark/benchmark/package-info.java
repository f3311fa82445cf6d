/** Benchmarks that test the grader on changed copies of the references. */
package lockmark.benchmark;
