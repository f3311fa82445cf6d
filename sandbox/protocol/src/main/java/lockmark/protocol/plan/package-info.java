/** What to do with a submission: an assignment, reduced to what the sandbox needs. */
package lockmark.protocol.plan;
