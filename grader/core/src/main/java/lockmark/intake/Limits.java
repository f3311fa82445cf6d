package lockmark.intake;

/**
 * How much may be read, over all the archives of one hand-in.
 *
 * @param keptBytes the size of an archive, and of all that is taken out of archives
 * @param unpackedBytes what archives may unpack to, with the entries that are passed over
 * @param entries files and folders, wanted or not
 */
public record Limits(int keptBytes, long unpackedBytes, int entries) {
  static final int MEGABYTE = 1 << 20;

  public static final Limits SUBMISSION = new Limits(128 * MEGABYTE, 512L * MEGABYTE, 50_000);
}
