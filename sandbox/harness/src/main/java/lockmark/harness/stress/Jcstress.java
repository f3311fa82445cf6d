package lockmark.harness.stress;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.CounterThread;
import org.openjdk.jcstress.infra.runners.ForkedTestConfig;
import org.openjdk.jcstress.infra.runners.Runner;
import org.openjdk.jcstress.infra.runners.SpinLoopStyle;

/**
 * All that we use of jcstress's internals. Its own launcher starts some thirty JVMs, so we
 * construct the generated runner ourselves, which also writes no files and prints nothing.
 */
final class Jcstress {
  private static final int ITERATIONS = 1;
  private static final int FOOTPRINT_MB = 16;
  private static final int STRIDE_SIZE = 32;
  private static final int STRIDE_COUNT = 16;

  private Jcstress() {}

  /** How many samples had each result. */
  static Map<SampleResult, Long> run(Class<?> test, int millis)
      throws IOException, ReflectiveOperationException {
    String name = test.getName() + "_jcstress";
    Object runner =
        Class.forName(name)
            .getConstructor(ForkedTestConfig.class)
            .newInstance(config(name, millis));
    TestResult result = ((Runner<?>) runner).run();
    if (result.status() != Status.NORMAL) {
      throw new IllegalStateException(
          result.getMessages().stream().limit(2).collect(joining(": ")));
    }
    Map<SampleResult, Long> counts = new HashMap<>();
    for (String key : result.getStateKeys()) {
      long[] parts = Arrays.stream(key.split(", ")).mapToLong(Long::parseLong).toArray();
      counts.put(new SampleResult(parts[0], parts[1], parts[2]), result.getCount(key));
    }
    return counts;
  }

  /** Whether this is one of the two threads of the run itself, and not of a check before it. */
  static boolean isActor(Thread thread) {
    return thread instanceof CounterThread<?>;
  }

  @SuppressWarnings("EnumOrdinal") // jcstress reads the style by its ordinal
  static ForkedTestConfig config(String runner, int millis) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.writeInt(SpinLoopStyle.THREAD_SPIN_WAIT.ordinal());
    out.writeInt(millis);
    out.writeInt(ITERATIONS);
    out.writeUTF(runner);
    out.writeInt(FOOTPRINT_MB);
    out.writeInt(STRIDE_SIZE);
    out.writeInt(STRIDE_COUNT);
    out.writeBoolean(false); // threads are not pinned to cores
    return new ForkedTestConfig(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
  }
}
