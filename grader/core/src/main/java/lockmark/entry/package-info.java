/**
 * Finds the JUnit tests or the main method of a project that belongs to no assignment, and makes
 * them callable through {@link lockmark.api.Subject}. The user's classes are read, never loaded.
 */
package lockmark.entry;
