package lockmark.pipeline;

import java.util.function.Supplier;
import lockmark.launcher.Isolation;
import lockmark.launcher.Sandbox;
import lockmark.launcher.SandboxException;
import lockmark.protocol.Job;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import org.jspecify.annotations.Nullable;

/** A sandbox that is started, and given its job, only if a stage needs it. */
final class LazySandbox implements AutoCloseable {
  private final Sandbox.Purpose purpose;
  private final Supplier<Isolation> isolation;
  private final Supplier<Job> job;
  private @Nullable Sandbox sandbox;
  private boolean loaded;

  LazySandbox(Sandbox.Purpose purpose, Supplier<Isolation> isolation, Supplier<Job> job) {
    this.purpose = purpose;
    this.isolation = isolation;
    this.job = job;
  }

  /** Lets the JVM start up beside other work. */
  void startEarly() {
    sandbox = Sandbox.start(purpose, isolation);
  }

  Reply run(Request request) throws SandboxException {
    if (sandbox == null) {
      sandbox = Sandbox.start(purpose, isolation);
    }
    if (!loaded) {
      sandbox.load(job.get());
      loaded = true;
    }
    return sandbox.run(request);
  }

  void stop() {
    if (sandbox != null) {
      sandbox.close();
      sandbox = null;
      loaded = false;
    }
  }

  @Override
  public void close() {
    stop();
  }
}
