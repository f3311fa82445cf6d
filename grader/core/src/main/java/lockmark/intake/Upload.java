package lockmark.intake;

/**
 * A file that is in memory. It may be an archive.
 *
 * @param path its name, with any folders
 */
@SuppressWarnings("ArrayRecordComponent") // Copying would double the memory that an archive takes.
public record Upload(String path, byte[] bytes) {}
