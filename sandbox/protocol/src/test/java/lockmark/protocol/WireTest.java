package lockmark.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.TraceStep;
import org.junit.jupiter.api.Test;

class WireTest {
  private static final Reply REPLY =
      new Reply(
          StageResult.of(
              List.of(
                  Finding.of(Kind.DEADLOCK, Stage.STRESS, "né")
                      .at("A.java", 3)
                      .withTrace(List.of(new TraceStep(1, null, null, "spins")))),
              new Details.Contention(
                  List.of(new Details.Timing(2, 1, 2, 0.5, 0.4, 0.6, 1, 1)),
                  new Details.Amdahl(0.1, 0.2))),
          "out",
          true);

  private static byte[] bytes() throws IOException {
    var out = new ByteArrayOutputStream();
    Wire.write(out, Reply.class, REPLY);
    return out.toByteArray();
  }

  @Test
  void aMessageComesBackEqual() throws IOException {
    assertThat(Wire.read(new ByteArrayInputStream(bytes()), Reply.class)).isEqualTo(REPLY);
  }

  @Test
  void aCutOffMessageMeansThatTheOtherSideIsGone() throws IOException {
    var in = new ByteArrayInputStream(Arrays.copyOf(bytes(), 20));
    assertThatThrownBy(() -> Wire.read(in, Reply.class)).isInstanceOf(EOFException.class);
  }

  @Test
  void aHugeLengthIsRefusedBeforeItIsAllocated() {
    var in = new ByteArrayInputStream(new byte[] {0x7f, 0, 0, 0});
    assertThatThrownBy(() -> Wire.read(in, Reply.class)).hasMessageContaining("claims");
  }
}
