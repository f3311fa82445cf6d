package lockmark.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lockmark.protocol.ExitStatus;
import lockmark.protocol.Job;
import lockmark.protocol.Order;
import lockmark.protocol.Release;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.Wire;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.StageResult;

/**
 * A child JVM for one submission at a time. It answers over a socket that only it was told of, so
 * nothing that graded code prints can pass for a result. One thread at a time may use it.
 */
public final class Sandbox implements AutoCloseable {

  private static final int DIAGNOSTIC_BYTES = 2000;
  private static final Duration RELEASE_LIMIT = Duration.ofSeconds(10);

  /** What the JVM is tuned for. */
  public enum Purpose {
    /** Runs of a second or two, which are over before the optimizing compiler could pay off. */
    CHECKING_ONE,
    /** The same stages, for one submission after another. */
    CHECKING_MANY,
    /** Runs that should see the submission as optimized as it would be in real use. */
    MEASURING
  }

  private interface Exchange<T> {
    T over(SocketChannel channel) throws IOException;
  }

  private final CompletableFuture<Process> process = new CompletableFuture<>();
  private final CompletableFuture<SocketChannel> connection = new CompletableFuture<>();
  private final CompletableFuture<String> diagnostics = new CompletableFuture<>();

  private boolean clean = true;
  private boolean loaded;
  private int jobs;

  private Sandbox() {}

  /** Returns at once; the JVM starts up while the caller does other work. */
  public static Sandbox start(Purpose purpose, Supplier<Isolation> isolation) {
    var sandbox = new Sandbox();
    daemon(() -> sandbox.attend(purpose, isolation.get()));
    return sandbox;
  }

  /** Starts the JVM and stays until it ends: bubblewrap dies with the thread that started it. */
  private void attend(Purpose purpose, Isolation isolation) {
    try (var rendezvous = new Rendezvous()) {
      rendezvous.listen();
      List<String> command = JvmCommand.of(rendezvous.socket, purpose);
      if (isolation == Isolation.BUBBLEWRAP) {
        command =
            Bubblewrap.wrap(
                command,
                Stream.concat(JvmCommand.readable().stream(), Stream.of(rendezvous.folder))
                    .toList());
      }
      var builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().keySet().removeIf(name -> !JvmCommand.needs(name));
      Process started = builder.start();
      daemon(() -> accept(rendezvous, started));
      process.complete(started);
      try (InputStream output = started.getInputStream()) {
        diagnostics.complete(new String(output.readNBytes(DIAGNOSTIC_BYTES), UTF_8).strip());
        output.transferTo(OutputStream.nullOutputStream());
      }
    } catch (IOException | RuntimeException e) {
      diagnostics.complete(String.valueOf(e.getMessage()));
      process.completeExceptionally(e);
      connection.completeExceptionally(e);
    }
  }

  private void accept(Rendezvous rendezvous, Process started) {
    try {
      SocketChannel channel = rendezvous.accept();
      Niceness.extendTo(started);
      connection.complete(channel);
    } catch (IOException | RuntimeException e) {
      connection.completeExceptionally(e);
    }
  }

  boolean isReusable() {
    return clean && !diagnostics.isDone();
  }

  int jobs() {
    return jobs;
  }

  /** Ends the current job, and tells whether the JVM is fit for another. */
  boolean release() {
    if (isReusable() && loaded) {
      loaded = false;
      try {
        clean =
            within(
                RELEASE_LIMIT,
                channel -> {
                  Wire.write(Channels.newOutputStream(channel), Order.class, new Release());
                  return Wire.read(Channels.newInputStream(channel), Boolean.class);
                });
      } catch (SandboxException e) {
        clean = false;
      }
    }
    return isReusable();
  }

  public void load(Job job, Duration limit) throws SandboxException {
    jobs++;
    loaded = true;
    clean = false;
    within(
        limit,
        channel -> {
          Wire.write(Channels.newOutputStream(channel), Order.class, job);
          return job;
        });
  }

  public Reply run(Request request, Duration limit) throws SandboxException {
    clean = false;
    try {
      Reply reply =
          within(
              limit,
              channel -> {
                Wire.write(Channels.newOutputStream(channel), Order.class, request);
                return Wire.read(Channels.newInputStream(channel), Reply.class);
              });
      clean = reply.clean();
      return reply;
    } catch (SandboxException e) {
      int status =
          process
              .thenCompose(Process::onExit)
              .thenApply(Process::exitValue)
              .exceptionally(failure -> -1)
              .completeOnTimeout(-1, 2, TimeUnit.SECONDS)
              .join();
      if (status != ExitStatus.OUT_OF_MEMORY) {
        throw e;
      }
      String message =
          "the code ran out of memory: it filled the sandbox's "
              + JvmCommand.HEAP_MEGABYTES
              + " MB";
      return new Reply(
          StageResult.of(Finding.of(Kind.RESOURCE_LIMIT, request.stage(), message)), "", false);
    }
  }

  private <T> T within(Duration limit, Exchange<T> exchange) throws SandboxException {
    CompletableFuture<Boolean> timedOut = new CompletableFuture<>();
    CompletableFuture<Void> unused =
        timedOut
            .completeOnTimeout(true, Math.max(1, limit.toMillis()), TimeUnit.MILLISECONDS)
            .thenAccept(
                late -> {
                  if (late) {
                    close();
                  }
                });
    try {
      return exchange.over(connection.join());
    } catch (IOException | CompletionException e) {
      if (timedOut.getNow(false)) {
        throw new SandboxException(
            "the time allowed for grading ran out: the machine is too slow or too busy", e);
      }
      String said = diagnostics.completeOnTimeout("", 2, TimeUnit.SECONDS).join();
      throw new SandboxException(
          "the sandbox stopped unexpectedly" + (said.isEmpty() ? "" : ": " + said), e);
    } finally {
      timedOut.complete(false);
    }
  }

  void dismiss() throws IOException, InterruptedException {
    connection.join().close();
    process.join().waitFor();
  }

  /** Kills the JVM, and returns once it and its socket are gone. */
  @Override
  public void close() {
    try {
      Process started = process.join();
      // The JVM first: bubblewrap then ends by itself, after reaping it.
      List<ProcessHandle> inside = started.descendants().toList();
      inside.forEach(ProcessHandle::destroyForcibly);
      if (inside.isEmpty() || !started.waitFor(2, TimeUnit.SECONDS)) {
        started.destroyForcibly().waitFor();
      }
      started.getOutputStream().close();
      connection.join().close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | CompletionException e) {
      // It never started or connected, or the connection is broken: there is nothing left to close.
    }
  }

  private static void daemon(Runnable task) {
    var thread = new Thread(task, "sandbox");
    thread.setDaemon(true);
    thread.start();
  }
}
