package lockmark.explorer.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lockmark.explorer.drive.Driver;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Listener;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Search;

/**
 * Finds the moment at which an object is about to reorganize itself, as a hash set does when it
 * resizes. Each submission has a threshold of its own, so the moment is told by what the call
 * costs.
 */
public final class Brink {
  private static final int SPIKE = 2;

  private Brink() {}

  /** The scenario with its set-up cut at the brink. If there is none, the whole set-up stays. */
  public static Search approach(Lab lab, Check check, Search search) {
    if (search.brink() == 0) {
      return search;
    }
    List<Long> costs = costs(lab, check, search);
    int spikes = 0;
    for (int i = 1; i + 1 < costs.size(); i++) {
      if (costs.get(i) > SPIKE * Math.max(costs.get(i - 1), costs.get(i + 1))
          && ++spikes == search.brink()) {
        return cutBefore(search, i);
      }
    }
    return search.withCalls(search.setup(), search.threads(), search.after());
  }

  /** The instructions that each set-up call takes, up to the last one that begins. */
  private static List<Long> costs(Lab lab, Check check, Search search) {
    List<Long> starts = new ArrayList<>();
    var driver = new Driver(lab, check, search);
    driver.listen(
        new Listener() {
          @Override
          public void began(int thread, Call call) {
            starts.add(lab.machine.tally().instructions);
          }
        });
    driver.start();
    return IntStream.range(1, starts.size())
        .mapToObj(i -> starts.get(i) - starts.get(i - 1))
        .toList();
  }

  private static Search cutBefore(Search search, int index) {
    List<List<Call>> script = new ArrayList<>(search.threads().get(0));
    script.add(0, List.of(search.setup().get(index)));
    List<List<List<Call>>> threads = new ArrayList<>(search.threads());
    threads.set(0, script);
    return search.withCalls(List.copyOf(search.setup().subList(0, index)), threads, search.after());
  }
}
