/** Compiles and lints a submission where a runaway compiler can be ended. */
package lockmark.analysis;
