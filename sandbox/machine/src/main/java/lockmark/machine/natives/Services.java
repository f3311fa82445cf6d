package lockmark.machine.natives;

import java.util.stream.LongStream;
import lockmark.machine.code.Klass;
import lockmark.machine.memory.Boxes;
import lockmark.machine.memory.Heap;
import lockmark.machine.memory.Memory;
import lockmark.machine.memory.Strings;
import lockmark.machine.state.Frame;
import lockmark.machine.step.CurrentStep;

/** The parts of one machine that primitives work with. */
public record Services(
    CurrentStep current, Heap heap, Strings strings, Memory memory, Calls calls) {
  public Klass named(String type) {
    return current.classes.named(type);
  }

  /** The program's box for a primitive, from the JDK's cache if it has one. */
  public long box(char type, long bits, Frame frame) {
    String name = Boxes.classOf(type);
    return calls.call(frame, named(name).method("valueOf(" + type + ")L" + name + ";"), bits);
  }

  public long newArray(String descriptor, LongStream values, Frame frame) {
    return heap.newArray(named(descriptor), values.toArray(), frame);
  }
}
