package lockmark.download;

import lockmark.gradebook.Student;
import lockmark.pipeline.HandIn;

/** A student's last attempt. Its files are not read until the hand-in is. */
public record Submitted(Student student, boolean late, HandIn handIn) {}
