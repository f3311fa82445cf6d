import java.util.ArrayDeque;
import java.util.Queue;

/**
 * An object with a mailbox. It handles its messages one at a time, in the order of their arrival, and has a thread
 * only while it has mail. A send happens before the handling of its message, and each handling before the next.
 */
public abstract class Actor {
  private final Queue<Object> mailbox = new ArrayDeque<>();
  private boolean awake;

  /** Handles one message. Only the actor's own thread calls this. */
  protected abstract void receive(Object message);

  /** Leaves a message, which must not be null, in this actor's mailbox. It does not wait for the actor. */
  public void send(Object message) {
    synchronized (mailbox) {
      mailbox.add(message);
      if (awake) {
        return;
      }
      awake = true;
    }
    new Thread(this::handleMail).start();
  }

  private void handleMail() {
    for (Object message = nextMail(); message != null; message = nextMail()) {
      receive(message);
    }
  }

  private Object nextMail() {
    synchronized (mailbox) {
      awake = !mailbox.isEmpty();
      return mailbox.poll();
    }
  }
}
