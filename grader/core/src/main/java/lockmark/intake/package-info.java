/** Turns what was handed in into source text. */
package lockmark.intake;
