/** Holds the reachable code of a submission to its assignment's "may use" level. */
package lockmark.allowance;
