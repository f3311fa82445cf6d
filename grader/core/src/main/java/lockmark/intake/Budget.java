package lockmark.intake;

import java.io.IOException;
import java.io.InputStream;

/** What one hand-in has used of its {@link Limits}. */
final class Budget {
  final Limits limits;
  private long kept;
  private long entries;
  private long unpacked;

  Budget(Limits limits) {
    this.limits = limits;
  }

  void countEntry() throws Rejection {
    if (++entries > limits.entries()) {
      throw tooManyEntries();
    }
  }

  Rejection tooManyEntries() {
    return Rejection.pastLimit("the submission has more than " + limits.entries() + " entries");
  }

  /** Reads the rest of a stream, whatever size was declared for it. */
  byte[] keep(InputStream in, String name) throws IOException, Rejection {
    byte[] bytes = in.readNBytes((int) Math.max(0, limits.keptBytes() - kept));
    kept += bytes.length;
    if (in.read() >= 0) {
      throw tooLarge(name, limits.keptBytes());
    }
    return bytes;
  }

  /** Counts bytes that come out of a decompressor; false once there are too many. */
  boolean unpack(long bytes) {
    unpacked += bytes;
    return unpacked <= limits.unpackedBytes();
  }

  boolean isSpent() {
    return kept >= limits.keptBytes() || entries > limits.entries() || !unpack(0);
  }

  static Rejection tooLarge(String name, long limit) {
    return Rejection.pastLimit(name + " takes more than " + limit / Limits.MEGABYTE + " MB");
  }
}
