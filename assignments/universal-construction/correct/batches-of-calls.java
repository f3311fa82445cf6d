import java.util.concurrent.atomic.AtomicReferenceArray;

/** Agrees on whole states. Each proposal is a copy on which all announced calls have been made. */
class BatchingUniversal {
  private record Request(int number, int invocation) {}

  private record State(
      long age, SequentialObject object, int[] served, int[] responses, ConsensusObject<State> next) {}

  private final AtomicReferenceArray<Request> requests;
  private final AtomicReferenceArray<State> known;

  BatchingUniversal(int threads, SequentialObject initial) {
    requests = new AtomicReferenceArray<>(threads);
    known = new AtomicReferenceArray<>(threads);
    State first = new State(0, initial, new int[threads], new int[threads], new ConsensusObject<>());
    for (int i = 0; i < threads; i++) {
      requests.set(i, new Request(0, 0));
      known.set(i, first);
    }
  }

  int apply(int me, int invocation) {
    int number = requests.get(me).number() + 1;
    requests.set(me, new Request(number, invocation));
    State state = known.get(0);
    for (int i = 1; i < known.length(); i++) {
      State other = known.get(i);
      state = other.age() > state.age() ? other : state;
    }
    while (state.served()[me] < number) {
      state = state.next().decide(serveAll(state));
      known.set(me, state);
    }
    return state.responses()[me];
  }

  private State serveAll(State state) {
    SequentialObject object = state.object().copy();
    int[] served = state.served().clone();
    int[] responses = state.responses().clone();
    for (int i = 0; i < served.length; i++) {
      Request request = requests.get(i);
      if (request.number() > served[i]) {
        served[i] = request.number();
        responses[i] = object.apply(request.invocation());
      }
    }
    return new State(state.age() + 1, object, served, responses, new ConsensusObject<>());
  }
}
