/**
 * Looks for one small edit with which a failing submission passes. It knows the submission's source
 * and its findings, and nothing of any model solution.
 */
package lockmark.repair;
