/** Small helpers for text that people read. */
package lockmark.text;
