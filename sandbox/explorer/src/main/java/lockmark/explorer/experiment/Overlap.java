package lockmark.explorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Move;
import lockmark.explorer.drive.Solo;
import lockmark.explorer.drive.Violation;
import lockmark.explorer.drive.Violation.Fault;
import lockmark.explorer.drive.World;
import lockmark.explorer.search.Result;
import lockmark.explorer.search.Witness;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.State;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;
import org.jspecify.annotations.Nullable;

/** Pauses thread 0 after each of its steps in turn, and sees whether thread 1 can still finish. */
public final class Overlap {
  private static final int MOST_PAUSES = 2_000;

  private final Driver driver;
  private final Position position = new Position();
  private final List<Long> moves = new ArrayList<>();

  private Overlap(Driver driver) {
    this.driver = driver;
  }

  public static Result run(Lab lab, Check check, Search search) {
    return new Overlap(new Driver(lab, check, search)).run();
  }

  private Result run() {
    World world = driver.start();
    position.start(world.state, driver.search.setup().size());
    Witness witness = null;
    while (witness == null
        && world.violation == null
        && !driver.isFinished(world, 0)
        && moves.size() < MOST_PAUSES) {
      long move = world.hasDelayedStores(0) ? Move.BUFFERS : 0;
      driver.lab.machine.observe(position);
      driver.apply(world, move);
      driver.lab.machine.observe(null);
      moves.add(move);
      boolean counts = position.isFar || driver.check.property() == Check.Property.OVERLAP;
      if (counts && world.call(0) != null && !world.isFetchingId(0) && !world.hasDelayedStores(0)) {
        witness = runOther(world.fork());
      }
    }
    if (world.violation != null) {
      witness = new Witness(driver.search, List.of(), List.of(), world.violation);
    }
    return new Result(
        witness == null ? null : witness.after(moves), witness == null, moves.size(), moves.size());
  }

  private @Nullable Witness runOther(World world) {
    List<Long> own = new ArrayList<>();
    long workEnd = driver.lab.work() + driver.lab.patience(4);
    Violation heldUp = new Violation(Fault.HELD_UP, 1, 0);
    Witness spinning = null;
    while (!driver.isFinished(world, 1) && world.violation == null) {
      if (!driver.apply(world, 1).moved) {
        return new Witness(driver.search, own, List.of(), heldUp);
      }
      own.add(1L);
      if (spinning == null
          && own.size() < MOST_PAUSES
          && world.call(1) != null
          && Integer.bitCount(own.size()) <= 2) {
        List<Step> spin = Solo.spin(driver.lab, world.state, 1);
        spinning =
            spin == null || spin.isEmpty()
                ? null
                : new Witness(
                    driver.search, List.copyOf(own), Collections.nCopies(spin.size(), 1L), heldUp);
      }
      if (driver.lab.work() > workEnd || world.state.isLarge()) {
        return spinning != null
            ? spinning
            : new Witness(
                driver.search, own.subList(0, Math.min(own.size(), 20)), List.of(1L), heldUp);
      }
    }
    return world.violation == null
        ? null
        : new Witness(driver.search, own, List.of(), world.violation);
  }

  /** Follows which node thread 0 is at: the last that it touched of a class that set-up makes. */
  private static final class Position implements Observer {
    private final Set<Klass> nodeClasses = new HashSet<>();
    private @Nullable State state;
    private int firstFar;
    boolean isFar;

    void start(State state, int setupCalls) {
      this.state = state;
      firstFar = setupCalls - setupCalls / 4;
      for (int id = 1; id < state.size(); id++) {
        Obj object = state.find(Ref.to(id));
        if (object != null
            && object.birth > 0
            && object.isShared()
            && object.type.realm == Realm.STUDENT) {
          nodeClasses.add(object.type);
        }
      }
    }

    @Override
    public void accessed(int thread, Insn site, long ref, int slot, long value, boolean wrote) {
      Obj object = requireNonNull(state).get(ref);
      if (object.isShared()
          && nodeClasses.contains(object.type)
          && object.origin != object.type.staticsOrigin) {
        isFar = object.birth >= firstFar;
      }
    }
  }
}
