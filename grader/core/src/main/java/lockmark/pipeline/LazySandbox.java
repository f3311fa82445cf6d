package lockmark.pipeline;

import java.util.function.Supplier;
import lockmark.launcher.Sandbox;
import lockmark.launcher.SandboxException;
import lockmark.protocol.Job;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import org.jspecify.annotations.Nullable;

/** A sandbox that is started, and given its job, only if a stage needs it. */
final class LazySandbox implements AutoCloseable {
  private final Sandbox.Purpose purpose;
  private final Supplier<Job> job;
  private @Nullable Sandbox sandbox;
  private boolean loaded;

  LazySandbox(Sandbox.Purpose purpose, Supplier<Job> job) {
    this.purpose = purpose;
    this.job = job;
  }

  /** Lets the JVM start up beside other work. */
  void startEarly() {
    try {
      sandbox = Sandbox.start(purpose);
    } catch (SandboxException e) {
      sandbox = null; // the stage that needs it tries again, and reports the failure
    }
  }

  Reply run(Request request) throws SandboxException {
    if (sandbox == null) {
      sandbox = Sandbox.start(purpose);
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
