package lockmark.gradebook;

/** A score that the instructor has set by hand, and why. */
public record Adjustment(double score, String comment) {}
