import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** A binary heap for the rooted operations, and pairwise exchanges for allReduce. */
class Group {
  private final Communicator net;
  private final int me;
  private final int n;

  Group(Communicator net) {
    this.net = net;
    me = net.rank();
    n = net.size();
  }

  private int parent(int root) {
    return ((Math.floorMod(me - root, n) - 1) / 2 + root) % n;
  }

  private List<Integer> children(int root) {
    List<Integer> children = new ArrayList<>();
    int first = 2 * Math.floorMod(me - root, n) + 1;
    for (int child = first; child < Math.min(first + 2, n); child++) {
      children.add((child + root) % n);
    }
    return children;
  }

  private long[] spread(long[] data, int root) {
    long[] known = me == root ? data : net.receive(parent(root));
    children(root).forEach(child -> net.send(child, known));
    return known;
  }

  long broadcast(long value, int root) {
    return spread(new long[] {value}, root)[0];
  }

  long scatter(long[] values, int root) {
    return spread(values, root)[me];
  }

  /** Takes the values as they come. Nobody leaves before the root has them all, so none is early. */
  long[] gather(long value, int root) {
    long[] all = new long[n];
    Arrays.fill(all, value);
    if (me == root) {
      for (int heard = 1; heard < n; heard++) {
        Communicator.Message message = net.receiveAny();
        all[message.source()] = message.data()[0];
      }
    } else {
      net.send(root, value);
    }
    spread(new long[0], root);
    return all;
  }

  long reduce(long value, LongBinaryOperator op, int root) {
    for (int child : children(root)) {
      value = op.applyAsLong(net.receive(child)[0], value);
    }
    if (me != root) {
      net.send(parent(root), value);
    }
    return value;
  }

  long allReduce(long value, LongBinaryOperator op) {
    int cube = Integer.highestOneBit(n);
    if (me >= cube) {
      net.send(me - cube, value);
      return net.receive(me - cube)[0];
    }
    if (me + cube < n) {
      value = op.applyAsLong(value, net.receive(me + cube)[0]);
    }
    for (int bit = 1; bit < cube; bit <<= 1) {
      int partner = me ^ bit;
      if (me < partner) {
        net.send(partner, value);
      }
      long other = net.receive(partner)[0];
      if (me > partner) {
        net.send(partner, value);
      }
      value = op.applyAsLong(value, other);
    }
    if (me + cube < n) {
      net.send(me + cube, value);
    }
    return value;
  }
}
