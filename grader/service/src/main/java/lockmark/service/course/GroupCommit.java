package lockmark.service.course;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lockmark.service.store.StorageFullException;
import org.jdbi.v3.core.ConnectionException;

/**
 * Makes many small changes to a course share its lock and one write to the disk.
 *
 * <p>Callers wait in a queue. One thread takes all who are waiting, does their work in one
 * transaction, and answers them only after its commit. Nobody waits for a group to fill: a group is
 * whoever arrived during the commit before. A change that is refused before it has written anything
 * leaves the group as it is. If one fails later, each is done again alone. That is rare, and
 * savepoints would cost every change two more trips to the database.
 */
final class GroupCommit<T> {
  /** So that no other change to the course waits for long. */
  private static final int MOST = 60;

  private record Waiting<T>(Supplier<T> work, CompletableFuture<T> answer) {}

  private final Course course;
  private final LinkedBlockingQueue<Waiting<T>> queue = new LinkedBlockingQueue<>();

  /** One thread, which ends when it is idle. */
  private final ThreadPoolExecutor committer =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  GroupCommit(Course course) {
    this.course = course;
  }

  /** As {@link Course#change}, for a thread that has no transaction open. */
  T change(Supplier<T> work) {
    var waiting = new Waiting<>(work, new CompletableFuture<T>());
    queue.add(waiting);
    committer.execute(this::commitNextGroup);
    try {
      return waiting.answer().join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void commitNextGroup() {
    List<Waiting<T>> group = new ArrayList<>();
    if (queue.drainTo(group, MOST) > 0) {
      commit(group);
    }
  }

  private void commit(List<Waiting<T>> group) {
    List<Runnable> answers = new ArrayList<>();
    try {
      course.change(
          () -> {
            group.forEach(one -> answers.add(perform(one)));
            return answers;
          });
      answers.forEach(Runnable::run);
    } catch (RuntimeException | Error e) {
      // One change must not take the others with it. But a commit that failed for an unknown reason
      // may have happened, and a database that is away would keep each of them waiting in turn.
      boolean undone =
          e instanceof StorageFullException
              || (answers.size() < group.size() && !(e instanceof ConnectionException));
      if (undone && group.size() > 1) {
        group.forEach(one -> commit(List.of(one)));
      } else {
        group.forEach(one -> one.answer().completeExceptionally(e));
      }
    }
  }

  /** Gives what tells the caller, once the group is on disk. */
  private Runnable perform(Waiting<T> one) {
    long updates = course.database().updatesSoFar();
    try {
      T result = one.work().get();
      return () -> one.answer().complete(result);
    } catch (Refusal | StorageFullException e) {
      if (course.database().updatesSoFar() != updates) {
        throw e;
      }
      return () -> one.answer().completeExceptionally(e);
    }
  }
}
