package lockmark.pipeline;

import java.util.function.Supplier;
import lockmark.launcher.Sandbox;
import lockmark.launcher.SandboxException;
import lockmark.launcher.SandboxPool;
import lockmark.protocol.Job;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import org.jspecify.annotations.Nullable;

/** A sandbox that is started, and given its job, only if a stage needs it. */
final class LazySandbox implements AutoCloseable {
  private final boolean measuring;
  private final Options options;
  private final Supplier<Job> job;
  private @Nullable Sandbox sandbox;
  private boolean loaded;

  /**
   * One for {@code measuring} is always new, so that no other code has shaped its compiled code.
   */
  LazySandbox(boolean measuring, Options options, Supplier<Job> job) {
    this.measuring = measuring;
    this.options = options;
    this.job = job;
  }

  /** Calling this early lets the JVM start up beside other work. */
  Sandbox start() {
    if (sandbox == null) {
      sandbox =
          measuring
              ? Sandbox.start(Sandbox.Purpose.MEASURING, options.isolation())
              : SandboxPool.borrow(options.isolation());
    }
    return sandbox;
  }

  Reply run(Request request) throws SandboxException {
    if (!loaded) {
      start().load(job.get(), options.timeLeft());
      loaded = true;
    }
    return start().run(request, options.timeLeft());
  }

  void stop() {
    if (sandbox != null && measuring) {
      sandbox.close();
    } else if (sandbox != null) {
      SandboxPool.giveBack(sandbox, options.isolation());
    }
    sandbox = null;
    loaded = false;
  }

  @Override
  public void close() {
    stop();
  }
}
