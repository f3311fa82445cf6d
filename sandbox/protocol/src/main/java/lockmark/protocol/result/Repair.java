package lockmark.protocol.result;

/**
 * A small edit with which the whole quick check passes. It gives the answer away.
 *
 * @param edit what to do, as a sentence
 * @param slip the sort of edit in a few words that follow "one", such as "volatile"; they hold none
 *     of the student's names, so that a class can be grouped by them
 * @param patch the edit as a unified diff
 * @param hidden whether it is for the instructor alone
 * @param points the partial credit that it adds to the score
 */
public record Repair(
    String file, int line, String edit, String slip, String patch, boolean hidden, double points) {}
