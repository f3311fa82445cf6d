/** A report in the formats of test runners, CI systems and grading platforms. */
package lockmark.export;
