/**
 * Leads the prisoners into the room, and checks each declaration.
 *
 * <p>The operation {@code visit} is for prisoners on threads of their own. The room orders nothing between them, so
 * whatever else they share is a data race. Each of the other operations plays whole games with new prisoners.
 */
class WardenDriver {
  /** Somebody must declare within so many rounds for each prisoner. In a round, everybody visits. */
  private static final int ROUNDS = 10;

  private final int count;
  private final boolean startsOn;
  private final Game shared;

  WardenDriver(int prisoners, int switchOn) throws Exception {
    count = prisoners;
    startsOn = switchOn != 0;
    shared = new Game();
  }

  void visit(int prisoner) throws Exception {
    do {
      Thread.yield();
    } while (!shared.room.enter());
    shared.admit(prisoner);
  }

  void inTurn(int visits) throws Exception {
    Game game = new Game();
    for (int round = 0; round < ROUNDS * count && !game.room.isOver(); round++) {
      for (int turn = 0; turn < count * visits; turn++) {
        game.admit(turn / visits);
      }
    }
    game.demandDeclaration();
  }

  void inReverse() throws Exception {
    Game game = new Game();
    for (int round = 0; round < ROUNDS * count && !game.room.isOver(); round++) {
      for (int prisoner = count - 1; prisoner >= 0; prisoner--) {
        game.admit(prisoner);
      }
    }
    game.demandDeclaration();
  }

  void atRandom(int seed) throws Exception {
    Game game = new Game();
    int state = seed * 0x9E3779B9;
    for (int round = 0; round < ROUNDS * count && !game.room.isOver(); round++) {
      boolean[] came = new boolean[count];
      for (int missing = count; missing > 0; ) {
        state = state * 1_664_525 + 1_013_904_223;
        int prisoner = (state >>> 16) % count;
        missing -= came[prisoner] ? 0 : 1;
        came[prisoner] = true;
        game.admit(prisoner);
      }
    }
    game.demandDeclaration();
  }

  /** Each is kept away in turn, for longer than a whole game may take. So no count of one's own visits is safe. */
  void withoutEach() throws Exception {
    for (int absent = 0; absent < count; absent++) {
      Game game = new Game();
      for (int turn = 0; turn < 2 * ROUNDS * count * count; turn++) {
        if (turn % count != absent) {
          game.admit(turn % count);
        }
      }
    }
  }

  private final class Game {
    final Solution[] prisoners = new Solution[count];
    final RoomLedger room = new RoomLedger(count, startsOn);

    Game() throws Exception {
      for (int id = 0; id < count; id++) {
        prisoners[id] = new Solution(id, count);
      }
    }

    void admit(int prisoner) throws Exception {
      Switch light = new Switch(room.isOn());
      boolean declares = !room.isOver() && prisoners[prisoner].visit(light);
      int absent = room.leave(prisoner, light.isOn(), declares);
      if (declares && absent >= 0) {
        throw new AssertionError("wrong-result: prisoner " + prisoner + " of " + count + " declared that all had "
            + "visited, but prisoner " + absent + " had not. " + start());
      }
    }

    void demandDeclaration() {
      if (!room.isOver()) {
        throw new AssertionError("starvation: each of " + count + " prisoners has visited at least " + ROUNDS * count
            + " times, and nobody has declared. " + start());
      }
    }

    private String start() {
      return "The switch was " + (startsOn ? "on" : "off") + " at first";
    }
  }

  private static final class RoomLedger {
    private final boolean[] visited;
    private boolean on;
    private boolean occupied;
    private boolean over;

    RoomLedger(int prisoners, boolean on) {
      visited = new boolean[prisoners];
      this.on = on;
    }

    synchronized boolean enter() {
      boolean wasFree = !occupied;
      occupied = true;
      return wasFree;
    }

    synchronized boolean isOn() {
      return on;
    }

    synchronized boolean isOver() {
      return over;
    }

    /** Gives a prisoner who has not visited yet, or -1. */
    synchronized int leave(int prisoner, boolean leftOn, boolean declares) {
      visited[prisoner] = true;
      on = leftOn;
      occupied = false;
      over |= declares;
      for (int other = 0; other < visited.length; other++) {
        if (!visited[other]) {
          return other;
        }
      }
      return -1;
    }
  }
}
