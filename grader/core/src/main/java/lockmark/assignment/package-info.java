/** Reads assignment folders and the families that they build on. */
package lockmark.assignment;
