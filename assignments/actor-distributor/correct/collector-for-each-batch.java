import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Workers answer to an actor of the batch's own, which passes them back to the foreman. The newest job goes first. */
class Foreman extends Actor {
  private final List<Actor> free;
  private final List<Job> jobs = new ArrayList<>();

  Foreman(List<Actor> workers) {
    free = workers;
  }

  @Override
  public void receive(Object message) {
    if (message instanceof Actor worker) {
      free.add(worker);
    } else {
      Batch batch = (Batch) message;
      Actor collector = new Collector(batch, this);
      for (int i = 0; i < batch.inputs().size(); i++) {
        jobs.add(new Job(i, batch.inputs().get(i), collector));
      }
      if (batch.inputs().isEmpty()) {
        batch.client().send(new Results(batch.id(), List.of()));
      }
    }
    for (int pairs = Math.min(free.size(), jobs.size()); pairs > 0; pairs--) {
      free.remove(free.size() - 1).send(jobs.remove(jobs.size() - 1));
    }
  }
}

class Collector extends Actor {
  private final TreeMap<Integer, Integer> outputs = new TreeMap<>();
  private final Batch batch;
  private final Actor foreman;

  Collector(Batch batch, Actor foreman) {
    this.batch = batch;
    this.foreman = foreman;
  }

  @Override
  public void receive(Object message) {
    Done done = (Done) message;
    foreman.send(done.worker());
    outputs.put(done.ticket(), done.output());
    if (outputs.size() == batch.inputs().size()) {
      batch.client().send(new Results(batch.id(), new ArrayList<>(outputs.values())));
    }
  }
}
