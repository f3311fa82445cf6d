/** The report as data, and as JSON. Every other output is a view of it. */
package lockmark.report;
