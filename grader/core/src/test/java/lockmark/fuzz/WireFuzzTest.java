package lockmark.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lockmark.protocol.Reply;
import lockmark.protocol.Wire;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;
import lockmark.protocol.result.TraceStep;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The grader reads what a sandbox wrote, which may be anything. */
class WireFuzzTest {
  private static Reply reply(String text, int line) {
    Finding finding =
        Finding.of(Kind.DEADLOCK, Stage.STRESS, text)
            .at("A.java", line)
            .withTrace(List.of(new TraceStep(1, null, null, text)));
    return new Reply(
        StageResult.of(
            List.of(finding),
            new Details.Functional(List.of(new Details.TestRun(text, Status.FAILED)))),
        text,
        line % 2 == 0);
  }

  private static byte[] bytes(Reply reply) throws IOException {
    var out = new ByteArrayOutputStream();
    Wire.write(out, Reply.class, reply);
    return out.toByteArray();
  }

  private static Reply read(byte[] bytes) {
    return Fuzz.capped(
        IOException.class, () -> Wire.read(new ByteArrayInputStream(bytes), Reply.class));
  }

  @Property(seed = "1", tries = 200)
  void aMessageComesBackEqual(@ForAll String text, @ForAll int line) throws IOException {
    assertThat(read(bytes(reply(text, line)))).isEqualTo(reply(text, line));
  }

  @Property(seed = "2", tries = 3000)
  void aDamagedOneIsRefusedOrIsAMessageToo(@ForAll Random random) throws IOException {
    byte[] whole = bytes(reply("né", 3));
    byte[] body =
        Fuzz.damage(
            Arrays.copyOfRange(whole, 4, whole.length),
            List.of("\0", "\1", "\177\177\177\177", "\1\0\0\0\1"),
            random);
    int claimed = random.nextInt(10) == 0 ? random.nextInt() : body.length;
    Reply reply = read(ByteBuffer.allocate(4 + body.length).putInt(claimed).put(body).array());
    if (reply != null) {
      assertThat(read(bytes(reply))).isEqualTo(reply);
    }
  }
}
