package lockmark.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.function.ThrowingSupplier;

/** Damages inputs, and holds a parser to a cap on what one input may cost. */
public final class Fuzz {
  private static final long MOST_BYTES = 256L << 20;
  private static final Duration MOST_PROCESSOR_TIME = Duration.ofSeconds(10);

  /** Only ends a hang; the caps above do not depend on how busy the machine is. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private Fuzz() {}

  /** The result, or null if the input was refused with an exception of that type. */
  public static <T> T capped(Class<? extends Exception> refusal, ThrowingSupplier<T> parse) {
    return assertTimeoutPreemptively(
        PATIENCE,
        () -> {
          var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
          T result = null;
          try {
            result = parse.get();
          } catch (Exception e) {
            if (!refusal.isInstance(e)) {
              throw e;
            }
          }
          // The thread is new, so all that it has used is the parser's.
          assertThat(threads.getCurrentThreadAllocatedBytes()).isLessThan(MOST_BYTES);
          assertThat(Duration.ofNanos(threads.getCurrentThreadCpuTime()))
              .isLessThan(MOST_PROCESSOR_TIME);
          return result;
        });
  }

  /** The bytes after a few edits: a byte changed, a stretch cut or repeated, or a token put in. */
  public static byte[] damage(byte[] whole, List<String> tokens, Random random) {
    byte[] bytes = whole;
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(8));
      var out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      int times = random.nextInt(20) == 0 ? 3000 : 1;
      switch (random.nextInt(5)) {
        case 0 -> {
          out.write(random.nextInt(256));
          to = Math.min(bytes.length, from + 1);
        }
        case 1 -> {}
        case 2 -> {
          for (int i = 0; i <= times; i++) {
            out.write(bytes, from, to - from);
          }
        }
        default -> {
          String token = tokens.get(random.nextInt(tokens.size()));
          out.writeBytes(token.repeat(times).getBytes(StandardCharsets.UTF_8));
          to = from;
        }
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    }
    return bytes;
  }

  public static String damage(String whole, List<String> tokens, Random random) {
    return new String(
        damage(whole.getBytes(StandardCharsets.UTF_8), tokens, random), StandardCharsets.UTF_8);
  }
}
