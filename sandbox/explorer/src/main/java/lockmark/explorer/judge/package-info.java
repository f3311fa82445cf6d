/** Decides, call by call, whether a concurrent history is allowed. One judge for each model. */
package lockmark.explorer.judge;
