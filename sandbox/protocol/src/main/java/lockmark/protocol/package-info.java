/** The conversation between the grader and the sandbox. */
package lockmark.protocol;
