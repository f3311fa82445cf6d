/** Plays a scenario on the machine, one move at a time, and notices when a move breaks a rule. */
package lockmark.explorer.execution;
