package lockmark.protocol.plan;

import java.util.List;

/**
 * A contract test: calls that run one after the other, each compared with the specification. A call
 * that the specification says must block is the last, and must not return.
 *
 * @param arguments the constructor's
 * @param threads how many threads the object is made for
 */
public record Example(String name, List<Integer> arguments, int threads, List<Turn> turns) {

  /** A call, and the worker that makes it. */
  public record Turn(int thread, Call call) {}
}
