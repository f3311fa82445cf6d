/** What an instructor's JUnit tests use to reach the submission. */
package lockmark.testing;
