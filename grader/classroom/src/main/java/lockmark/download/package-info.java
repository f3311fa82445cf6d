/** Finds who handed in what, in a folder of students or a platform's bulk download. */
package lockmark.download;
