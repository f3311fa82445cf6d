package lockmark.harness;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.concurrent.ExecutionException;
import lockmark.protocol.ExitStatus;
import lockmark.protocol.Job;
import lockmark.protocol.Order;
import lockmark.protocol.Release;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.Wire;
import lockmark.protocol.result.Stage;

/**
 * Takes jobs from the socket named by its argument, and runs their stages as they are asked for.
 */
public final class SandboxMain {
  private SandboxMain() {}

  public static void main(String[] arguments) {
    PrintStream diagnostics = System.err;
    Runtime runtime = Runtime.getRuntime();
    dieWithGrader(System.in);
    CapturedOutput output = CapturedOutput.install();
    int status = 1;
    boolean fewCalls = false;
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
      InputStream in = Channels.newInputStream(channel);
      OutputStream out = Channels.newOutputStream(channel);
      if (Boolean.getBoolean("lockmark.early")) {
        WarmUp.run();
      }
      var leftovers = new Leftovers();
      Supervisor supervisor = null;
      while (true) {
        Order order = Wire.read(in, Order.class);
        if (order instanceof Job job) {
          output = CapturedOutput.install();
          supervisor = new Supervisor(job);
        } else if (order instanceof Release) {
          boolean clean = supervisor == null || supervisor.isClean();
          supervisor = null;
          Supervisor.release();
          Wire.write(out, Boolean.class, clean && leftovers.areHarmless());
        } else if (order instanceof Request request && supervisor != null) {
          fewCalls = request.stage() == Stage.FUNCTIONAL;
          Wire.write(
              out,
              Reply.class,
              new Reply(
                  supervisor.run(request),
                  output.take(),
                  supervisor.isClean(),
                  supervisor.takesReference()));
          fewCalls = false;
        }
      }
    } catch (EOFException e) {
      status = 0;
    } catch (IOException | InterruptedException | ExecutionException | RuntimeException | Error e) {
      Throwable cause = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
      // In the other stages, a full heap can come of the sheer amount of work that we ask for.
      if (cause instanceof OutOfMemoryError && fewCalls) {
        status = ExitStatus.OUT_OF_MEMORY;
      } else {
        cause.printStackTrace(diagnostics);
      }
    } finally {
      runtime.halt(status);
    }
  }

  /** The grader never writes to our standard input, which ends when the grader does. */
  private static void dieWithGrader(InputStream lifeline) {
    var watcher =
        new Thread(
            () -> {
              try {
                lifeline.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              } finally {
                Runtime.getRuntime().halt(1);
              }
            },
            "lifeline");
    watcher.setDaemon(true);
    watcher.start();
  }
}
