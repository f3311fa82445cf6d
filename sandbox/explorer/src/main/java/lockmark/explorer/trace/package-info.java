/** Replays a witness and tells it in the student's own names and lines. */
package lockmark.explorer.trace;
