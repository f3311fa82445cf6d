/** Gets each stored submission graded, through db-scheduler. */
package lockmark.service.queue;
