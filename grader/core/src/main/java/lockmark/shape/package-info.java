/** What an assignment asks of a submission's source: its methods, and what it may use. */
package lockmark.shape;
