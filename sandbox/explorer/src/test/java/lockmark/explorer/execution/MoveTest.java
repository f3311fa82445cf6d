package lockmark.explorer.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MoveTest {
  @Test
  void readsWhatItWrites() {
    List<Long> moves =
        List.of(
            Move.of(0, 0, 0),
            Move.of(15, 0, 12),
            Move.of(Move.BUFFERS + 1, 0, 0),
            Move.merged(Move.of(1, 0, 1), 3),
            Move.expiry(127),
            Move.spin(1, 3_000_000));
    assertThat(Move.write(moves)).isEqualTo("0 15c12 s1 1c1x3 127t 1+3000000");
    assertThat(Move.read(Move.write(moves))).isEqualTo(moves);
  }

  @Test
  void keepsItsPartsApart() {
    long move = Move.merged(Move.of(Move.BUFFERS + 15, 8191, 255), 9);
    assertThat(List.of(Move.actor(move), Move.thread(move), Move.option(move), Move.choice(move)))
        .containsExactly(Move.BUFFERS + 15, 15, 8191, 255);
    assertThat(Move.withoutOption(move))
        .isEqualTo(Move.merged(Move.of(Move.BUFFERS + 15, 0, 255), 9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"512", "s16", "x", "-1", "1c", "1+99999999999"})
  void stopsAtTheFirstWordThatIsNoMove(String word) {
    assertThat(Move.read("1 " + word + " 0")).containsExactly(Move.of(1, 0, 0));
  }
}
