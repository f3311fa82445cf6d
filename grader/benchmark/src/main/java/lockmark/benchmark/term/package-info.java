/** The service's benchmarks: a whole term's pages, and a deadline rush. */
package lockmark.benchmark.term;
