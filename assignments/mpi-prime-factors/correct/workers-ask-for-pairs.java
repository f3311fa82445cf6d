import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/** Workers ask for work, and get two distinct numbers at a time. Results are collected at the end. */
class Farm {
  private final Communicator net;
  private final LongFunction<long[]> factorize;

  Farm(Communicator net, LongFunction<long[]> factorize) {
    this.net = net;
    this.factorize = factorize;
  }

  long[][] factorAll(long[] numbers) {
    if (net.rank() > 0) {
      labour();
      return new long[0][];
    }
    long[] distinct = Arrays.stream(numbers).distinct().toArray();
    int workers = net.size() - 1;
    for (int next = 0, dismissed = 0; dismissed < workers; ) {
      int end = Math.min(next + 2, distinct.length);
      net.send(net.receiveAny().source(), Arrays.copyOfRange(distinct, next, end));
      dismissed += end == next ? 1 : 0;
      next = end;
    }
    Map<Long, long[]> known = new HashMap<>();
    for (int worker = 1; worker <= workers; worker++) {
      net.send(worker);
      for (long number : net.receive(worker)) {
        known.put(number, net.receive(worker));
      }
    }
    long[][] result = new long[numbers.length][];
    Arrays.setAll(result, i -> known.computeIfAbsent(numbers[i], factorize::apply));
    return result;
  }

  private void labour() {
    List<Long> mine = new ArrayList<>();
    List<long[]> results = new ArrayList<>();
    long[] batch;
    do {
      net.send(0);
      batch = net.receive(0);
      for (long number : batch) {
        mine.add(number);
        results.add(factorize.apply(number));
      }
    } while (batch.length > 0);
    net.receive(0); // until every worker is dismissed, a message would be taken for a request
    net.send(0, mine.stream().mapToLong(Long::longValue).toArray());
    results.forEach(factors -> net.send(0, factors));
  }
}
