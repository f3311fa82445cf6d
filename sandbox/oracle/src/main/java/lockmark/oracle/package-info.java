/** Decides, from a sequential specification, whether what a submission returned is right. */
package lockmark.oracle;
