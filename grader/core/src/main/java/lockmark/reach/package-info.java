/** Which of a submission's code the graded operations can reach, read from its class files. */
package lockmark.reach;
