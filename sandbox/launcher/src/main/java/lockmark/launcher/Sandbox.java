package lockmark.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import lockmark.protocol.Job;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.Wire;

/**
 * A child JVM for one submission. It answers over a socket that only it was told of, so nothing
 * that graded code prints can pass for a result. One thread at a time may use it.
 */
public final class Sandbox implements AutoCloseable {
  /** The harness ends a stage long before this; only a stalled machine or our own bug gets here. */
  private static final Duration STAGE_LIMIT = Duration.ofMinutes(5);

  private static final int DIAGNOSTIC_BYTES = 2000;

  /** What the JVM is tuned for. */
  public enum Purpose {
    /** Runs of a second or two, which are over before the optimizing compiler could pay off. */
    CHECKING,
    /** Runs that should see the submission as optimized as it would be in real use. */
    MEASURING
  }

  private final Process process;
  private final CompletableFuture<SocketChannel> connection = new CompletableFuture<>();
  private final CompletableFuture<String> diagnostics = new CompletableFuture<>();

  private Sandbox(Process process) {
    this.process = process;
  }

  /** Returns at once; the JVM starts up while the caller does other work. */
  public static Sandbox start(Purpose purpose) throws SandboxException {
    try {
      Path folder = Files.createTempDirectory("lockmark");
      Path socket = folder.resolve("s");
      ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      try {
        server.bind(UnixDomainSocketAddress.of(socket));
        var sandbox = new Sandbox(launch(socket, purpose));
        daemon(() -> sandbox.accept(server, socket));
        daemon(() -> sandbox.attend(server));
        return sandbox;
      } catch (IOException e) {
        server.close();
        remove(socket);
        throw e;
      }
    } catch (IOException e) {
      throw new SandboxException("the sandbox could not start: " + e.getMessage(), e);
    }
  }

  private static Process launch(Path socket, Purpose purpose) throws IOException {
    var builder = new ProcessBuilder(JvmCommand.of(socket, purpose)).redirectErrorStream(true);
    // Windows cannot open a socket without SystemRoot.
    builder.environment().keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
    return builder.start();
  }

  private void accept(ServerSocketChannel server, Path socket) {
    try {
      SocketChannel channel;
      try (server) {
        channel = server.accept();
      } finally {
        remove(socket);
      }
      connection.complete(channel);
    } catch (IOException e) {
      connection.completeExceptionally(e);
    }
  }

  /** Keeps the first of what the JVM itself prints, and stops waiting for a JVM that has died. */
  private void attend(ServerSocketChannel server) {
    try (server;
        InputStream output = process.getInputStream()) {
      diagnostics.complete(new String(output.readNBytes(DIAGNOSTIC_BYTES), UTF_8).strip());
      output.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      diagnostics.complete("");
    }
  }

  public void load(Job job) throws SandboxException {
    withinLimit(
        channel -> {
          Wire.write(Channels.newOutputStream(channel), Job.class, job);
          return job;
        });
  }

  public Reply run(Request request) throws SandboxException {
    return withinLimit(
        channel -> {
          Wire.write(Channels.newOutputStream(channel), Request.class, request);
          return Wire.read(Channels.newInputStream(channel), Reply.class);
        });
  }

  private interface Exchange<T> {
    T over(SocketChannel channel) throws IOException;
  }

  private <T> T withinLimit(Exchange<T> exchange) throws SandboxException {
    CompletableFuture<Boolean> timedOut = new CompletableFuture<>();
    CompletableFuture<Void> unused =
        timedOut
            .completeOnTimeout(true, STAGE_LIMIT.toSeconds(), TimeUnit.SECONDS)
            .thenAccept(
                late -> {
                  if (late) {
                    kill();
                  }
                });
    try {
      return exchange.over(connection.join());
    } catch (IOException | CompletionException e) {
      if (timedOut.getNow(false)) {
        throw new SandboxException(
            "the sandbox gave no answer in " + STAGE_LIMIT.toMinutes() + " minutes", e);
      }
      String said = diagnostics.completeOnTimeout("", 2, TimeUnit.SECONDS).join();
      throw new SandboxException(
          "the sandbox stopped unexpectedly" + (said.isEmpty() ? "" : ": " + said), e);
    } finally {
      timedOut.complete(false);
    }
  }

  private void kill() {
    process.destroyForcibly();
  }

  /** Kills the JVM, and returns once it and its socket are gone. */
  @Override
  public void close() {
    kill();
    try {
      process.waitFor();
      connection.join().close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | CompletionException e) {
      // It never connected, or the connection is already broken: there is nothing left to close.
    }
  }

  private static void remove(Path socket) throws IOException {
    Files.deleteIfExists(socket);
    Files.deleteIfExists(socket.getParent());
  }

  private static void daemon(Runnable task) {
    var thread = new Thread(task, "sandbox");
    thread.setDaemon(true);
    thread.start();
  }
}
