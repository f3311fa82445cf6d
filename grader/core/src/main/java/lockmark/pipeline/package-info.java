/** Takes a submission through the stages, and scores it. */
package lockmark.pipeline;
