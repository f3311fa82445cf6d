/** A report in words, for a terminal or a log. */
package lockmark.view;
