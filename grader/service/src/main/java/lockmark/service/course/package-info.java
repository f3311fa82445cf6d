/** A course: its assignments, and the grades that follow from its policies. */
package lockmark.service.course;
