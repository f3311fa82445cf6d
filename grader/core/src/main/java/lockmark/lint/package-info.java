/**
 * Warnings about code that is often a concurrency bug. Each lint picks its suspects from the class
 * files, which is cheap, and confirms them in the syntax tree, so most files are never parsed.
 */
package lockmark.lint;
