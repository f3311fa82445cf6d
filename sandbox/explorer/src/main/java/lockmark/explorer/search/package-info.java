/** Finds a schedule that breaks a rule, and makes it short. */
package lockmark.explorer.search;
