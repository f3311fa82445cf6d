package lockmark.download;

import java.util.List;

/**
 * What a class handed in.
 *
 * @param layout Canvas, Moodle, Blackboard, GradescopeDownload or folder
 * @param submissions sorted by key
 * @param unattributed the names of the files and folders that are no student's
 */
public record Download(String layout, List<Submitted> submissions, List<String> unattributed) {}
