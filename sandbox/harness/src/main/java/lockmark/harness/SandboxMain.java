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
import lockmark.protocol.Job;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.Wire;
import lockmark.protocol.result.StageResult;

/** Takes one job from the socket named by its argument, then runs stages as they are asked for. */
public final class SandboxMain {
  private SandboxMain() {}

  public static void main(String[] arguments) {
    PrintStream diagnostics = System.err;
    dieWithGrader(System.in);
    CapturedOutput output = CapturedOutput.install();
    try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
      InputStream in = Channels.newInputStream(channel);
      OutputStream out = Channels.newOutputStream(channel);
      Stages.warmUp();
      var stages = new Stages(Wire.read(in, Job.class));
      while (true) {
        StageResult result = stages.run(Wire.read(in, Request.class));
        Wire.write(out, Reply.class, new Reply(result, output.take()));
      }
    } catch (EOFException e) {
      Runtime.getRuntime().halt(0);
    } catch (IOException | RuntimeException | Error e) {
      e.printStackTrace(diagnostics);
    } finally {
      Runtime.getRuntime().halt(1);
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
