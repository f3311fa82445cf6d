// expect: data-race, wrong-result
// One list carries the results of every batch, and is refilled while a client may be reading it.
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

class Distributor extends Actor {
  private static final class Order {
    final Batch batch;
    final Integer[] outputs;
    int missing;

    Order(Batch batch) {
      this.batch = batch;
      missing = batch.inputs().size();
      outputs = new Integer[missing];
    }
  }

  private record Slot(Order order, int index) {}

  private final Queue<Actor> idle;
  private final Queue<Slot> backlog = new ArrayDeque<>();
  private final Map<Integer, Slot> handedOut = new HashMap<>();
  private final List<Integer> reply = new ArrayList<>();
  private int nextTicket;

  public Distributor(List<Actor> workers) {
    idle = new ArrayDeque<>(workers);
  }

  @Override
  protected void receive(Object message) {
    if (message instanceof Batch batch) {
      Order order = new Order(batch);
      for (int index = 0; index < order.outputs.length; index++) {
        backlog.add(new Slot(order, index));
      }
      answerIfComplete(order);
    } else if (message instanceof Done done) {
      Slot slot = handedOut.remove(done.ticket());
      slot.order().outputs[slot.index()] = done.output();
      slot.order().missing--;
      answerIfComplete(slot.order());
      idle.add(done.worker());
    }
    while (!idle.isEmpty() && !backlog.isEmpty()) {
      Slot slot = backlog.remove();
      handedOut.put(nextTicket, slot);
      idle.remove().send(new Job(nextTicket++, slot.order().batch.inputs().get(slot.index()), this));
    }
  }

  private void answerIfComplete(Order order) {
    if (order.missing == 0) {
      reply.clear();
      reply.addAll(Arrays.asList(order.outputs));
      order.batch.client().send(new Results(order.batch.id(), reply));
    }
  }
}
