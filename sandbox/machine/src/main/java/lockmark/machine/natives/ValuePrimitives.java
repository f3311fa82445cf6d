package lockmark.machine.natives;

import static java.util.Objects.requireNonNull;

import java.util.stream.LongStream;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.memory.Heap;
import lockmark.machine.memory.Strings;
import lockmark.machine.state.Fingerprinter;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Part;
import lockmark.machine.state.Ref;
import lockmark.machine.state.Scope;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Action;
import lockmark.machine.step.CurrentStep;

/** The native methods of {@code lockmark.machine.jdk.vm.Values}. */
final class ValuePrimitives implements Primitives.Group {
  /**
   * A random number that the assignment's own code draws is a choice if its bound is at most this.
   */
  private static final int MOST_CHOICES = 8;

  private final Services services;
  private final CurrentStep current;
  private final Heap heap;
  private final Strings strings;

  /** Counts the hashes that are given out while the JDK's classes are initialized. */
  private int permanentHashes;

  ValuePrimitives(Services services) {
    this.services = services;
    current = services.current();
    heap = services.heap();
    strings = services.strings();
  }

  @Override
  public long call(String name, Frame frame, int base) {
    long first = base < frame.sp ? frame.slots[base] : 0;
    return switch (name) {
      case "random" -> random(frame, first);
      case "randomIsMaximal" -> Primitives.bit(current.settings.maximalRandom());
      case "nextHash" -> nextHash();
      case "identityHash" -> first == 0 ? 0 : identityHash(first);
      case "length" -> heap.use(first).length;
      case "copy" -> copy(frame, first);
      case "intern" -> strings.intern(strings.text(first));
      case "backtrace" -> {
        long ref = heap.newObject(services.named("java/lang/Object"), frame);
        heap.get(ref).value = new Backtrace(frame);
        yield ref;
      }
      case "elementsOf" -> elementsOf(frame, (Backtrace) requireNonNull(heap.use(first).value));
      default -> {
        act(name, frame, base, first);
        yield 0;
      }
    };
  }

  private void act(String name, Frame frame, int base, long first) {
    switch (name) {
      case "seal" -> strings.seal(first);
      case "arraycopy" -> ArrayCopy.run(services, frame, base);
      case "print" -> {
        if (current.output != null) {
          current.output.accept(strings.text(first));
        }
      }
      case "describeCase" -> current.tally.lastCase = strings.text(first);
      case "setSubject" -> {
        current.state.subject = first;
        heap.spread(Scope.SHARED, first);
      }
      default -> throw Primitives.unknown(name);
    }
  }

  private long random(Frame frame, long bound) {
    if (bound > 1 && bound <= MOST_CHOICES && Primitives.isForSupplied(frame) && !current.alone) {
      // A step has one choice. Its first needs no scheduling point, which could part two calls of a
      // ledger.
      if (current.step.choices > 1 && !current.pay(frame, Action.SYNCHRONIZE, 0, Part.MODEL)) {
        return 0;
      }
      current.step.keptBooks = true;
      return current.choose((int) bound);
    } else if (current.settings.maximalRandom() && bound != 0 && !current.building) {
      return bound - 1;
    }
    ThreadState thread = current.thread;
    thread.seed++;
    long bits =
        Fingerprinter.mix(Fingerprinter.mix(thread.seed, thread.seed < 0 ? 0 : current.number), 0);
    return bound == 0 ? bits : Long.remainderUnsigned(bits, bound);
  }

  private int nextHash() {
    return scrambled(current.building ? --permanentHashes : ++current.state.hashes);
  }

  /**
   * An enum constant goes by its name, so that no table's order depends on which classes were
   * loaded.
   */
  private long identityHash(long ref) {
    Obj object = heap.get(ref);
    if (object.identityHash != 0) {
      return object.identityHash;
    } else if (object.type.isSubtypeOf("java/lang/Enum") && object.value == null) {
      return strings.text(object.slots[0]).hashCode() & Integer.MAX_VALUE;
    } else if (Ref.isPermanent(ref)) {
      return scrambled((int) ref);
    }
    heap.edit(ref).identityHash = nextHash();
    return heap.get(ref).identityHash;
  }

  /** Positive, as HotSpot's are, and different for different numbers. */
  private static int scrambled(int number) {
    return (number * 0x2f6b_a5e3) & Integer.MAX_VALUE;
  }

  private long copy(Frame frame, long ref) {
    Obj original = heap.use(ref);
    if (original.type.component != null) {
      return heap.newArray(
          original.type, services.memory().loadElements(frame, ref, 0, original.length), frame);
    }
    return heap.add(
        new Obj(original.type, frame.site().origin(original.type), original.slots.clone()));
  }

  private long elementsOf(Frame frame, Backtrace backtrace) {
    Klass element = services.named("java/lang/StackTraceElement");
    services.calls().statics(element);
    Method constructor =
        element.method("<init>(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;I)V");
    LongStream.Builder made = LongStream.builder();
    for (Insn site : backtrace.sites) {
      long ref = heap.newObject(element, frame);
      services
          .calls()
          .call(
              frame,
              constructor,
              ref,
              strings.intern(site.method.owner.binaryName()),
              strings.intern(site.method.name),
              strings.intern(site.file()),
              site.line == 0 ? -1 : site.line);
      made.add(ref);
    }
    return services.newArray("[Ljava/lang/StackTraceElement;", made.build(), frame);
  }
}
