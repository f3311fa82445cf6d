/** The functional stage: one call at a time, compared with the specification. */
package lockmark.harness.functional;
