/** Properties that are shown by steering threads on purpose, and need no search. */
package lockmark.explorer.experiment;
