/** The explore stage: every schedule that matters, the same way every time. */
package lockmark.explorer;
