// A tree of node objects. Each counts both its sides under its monitor, and a leaf is a linked bin.
import java.util.NoSuchElementException;

public class CounterTree {
  private record Link(int value, Link next) {}

  private static final class Node {
    final Node parent;
    Node left;
    Node right;
    private int onLeft;
    private int onRight;
    private Link items;

    Node(Node parent) {
      this.parent = parent;
    }

    synchronized void count(Node child) {
      if (child == left) {
        onLeft++;
      } else {
        onRight++;
      }
    }

    synchronized Node claim() {
      if (onLeft > 0) {
        onLeft--;
        return left;
      } else if (onRight > 0) {
        onRight--;
        return right;
      }
      throw new NoSuchElementException();
    }

    synchronized void put(int value) {
      items = new Link(value, items);
    }

    synchronized int take() {
      int value = items.value();
      items = items.next();
      return value;
    }
  }

  private final Node[] leaves;
  private final Node root;

  public CounterTree(int range) {
    leaves = new Node[range];
    root = build(null, 0, range);
  }

  private Node build(Node parent, int from, int width) {
    Node node = new Node(parent);
    if (width == 1) {
      leaves[from] = node;
    } else {
      node.left = build(node, from, width / 2);
      node.right = build(node, from + width / 2, width / 2);
    }
    return node;
  }

  public void add(int value, int priority) {
    leaves[priority].put(value);
    for (Node node = leaves[priority]; node != root; node = node.parent) {
      node.parent.count(node);
    }
  }

  public int removeMin() {
    Node node = root;
    while (node.left != null) {
      node = node.claim();
    }
    return node.take();
  }
}
