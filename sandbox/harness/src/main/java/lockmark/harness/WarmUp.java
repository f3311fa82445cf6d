package lockmark.harness;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import lockmark.api.Subject;
import lockmark.harness.functional.FunctionalStage;
import lockmark.harness.guard.Guarding;
import lockmark.machine.run.Machine;
import lockmark.machine.state.State;
import lockmark.protocol.Program;
import lockmark.protocol.Reply;
import lockmark.protocol.Wire;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.StageResult;

/**
 * Does what every job begins with, while the grader is still compiling. Most of it is reading the
 * JDK's classes, which all machines share. The machine that it uses is dropped.
 */
final class WarmUp {
  private WarmUp() {}

  /** Uses the parts of the JDK that most submissions do. */
  public static final class Usual implements Subject {
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicReference<Object> last = new AtomicReference<>(this);

    @Override
    public void create(int threads, int[] arguments) {}

    @Override
    public long call(int operation, int thread, int first, int second, int third) {
      return last.compareAndSet(last.get(), Thread.currentThread())
          ? count.getAndIncrement()
          : NULL;
    }
  }

  static void run() throws IOException {
    String name = Usual.class.getName();
    Program program;
    try (InputStream in = WarmUp.class.getResourceAsStream("WarmUp$Usual.class")) {
      program = new Program(Map.of(name, requireNonNull(in).readAllBytes()), name, Map.of());
    }
    var machine = new Machine(Guarding.guard(throughWire(Program.class, program), Model.OBJECT));
    State state = machine.boot(2, 2, List.of(), 0);
    machine.finish(state, 0);
    machine.call(state, 1, 0, Call.of("call"));
    machine.finish(state, 1);
    FunctionalStage.warmUp();
    throughWire(Reply.class, new Reply(StageResult.of(), "", true));
  }

  private static <T> T throughWire(Class<T> type, T message) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Wire.write(bytes, type, message);
    return Wire.read(new ByteArrayInputStream(bytes.toByteArray()), type);
  }
}
