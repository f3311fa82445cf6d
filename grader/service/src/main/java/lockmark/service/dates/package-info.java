/** Dates and times as people type them. */
package lockmark.service.dates;
