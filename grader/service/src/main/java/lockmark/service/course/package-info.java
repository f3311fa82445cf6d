/** A course and its rules: who is in it, what they hand in, and the grades that follow. */
package lockmark.service.course;
