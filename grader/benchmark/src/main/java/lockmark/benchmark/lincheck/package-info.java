/** Runs Lincheck on a bound submission, as a second opinion and as a yardstick. */
package lockmark.benchmark.lincheck;
