/** The class as spreadsheets hold it: rosters and overrides come in, grades go out. */
package lockmark.gradebook;
