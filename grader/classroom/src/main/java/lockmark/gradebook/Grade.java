package lockmark.gradebook;

import org.jspecify.annotations.Nullable;

/**
 * A student's line in the gradebook.
 *
 * @param verdict pass, fail, error or missing
 * @param score after any override; null for no grade
 * @param gradedScore what the grader gave, before any override
 */
public record Grade(
    Student student,
    String verdict,
    @Nullable Double score,
    double maxScore,
    boolean late,
    String kinds,
    @Nullable Double gradedScore,
    String comment) {}
