package lockmark.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Keeps the start of what graded code prints, and drops the rest. */
final class CapturedOutput extends OutputStream {
  private static final int LIMIT = 8192;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private boolean cut;

  /**
   * Takes over the standard streams. Graded code that reads input finds it empty. Each job needs
   * its own, since code can close a stream, or leave half a character in it.
   */
  static CapturedOutput install() {
    var output = new CapturedOutput();
    var stream = new PrintStream(output, true, UTF_8);
    System.setOut(stream);
    System.setErr(stream);
    System.setIn(InputStream.nullInputStream());
    return output;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    int room = LIMIT - kept.size();
    kept.write(bytes, offset, Math.min(length, room));
    cut |= length > room;
  }

  /** What was printed since the last call. */
  synchronized String take() {
    String text = kept.toString(UTF_8) + (cut ? "\n[more output was dropped]\n" : "");
    kept.reset();
    cut = false;
    return text;
  }
}
