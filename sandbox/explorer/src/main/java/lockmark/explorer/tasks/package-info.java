/** One run on as many processors as there are threads, and what its task graph shows. */
package lockmark.explorer.tasks;
