package lockmark.machine.step;

import lockmark.machine.state.State;

/** Told of every action that another thread could see. The clock is the location (0, 0). */
public interface ActionLog {
  void record(State state, int thread, Action action, long ref, int slot);
}
