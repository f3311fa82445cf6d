package lockmark.entry.support;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Walks whatever a JUnit 5 factory may return, and closes the streams among it afterwards. */
final class Items {
  private final List<BaseStream<?, ?>> open = new ArrayList<>();

  Iterator<?> of(@Nullable Object items) {
    if (items instanceof Iterable<?> iterable) {
      return iterable.iterator();
    } else if (items instanceof Iterator<?> iterator) {
      return iterator;
    } else if (items instanceof Object[] array) {
      return Arrays.asList(array).iterator();
    } else if (items instanceof BaseStream<?, ?> stream) {
      open.add(stream);
      return stream.iterator();
    } else if (items != null && items.getClass().isArray()) {
      List<Object> boxed = new ArrayList<>();
      for (int i = 0; i < Array.getLength(items); i++) {
        boxed.add(Array.get(items, i));
      }
      return boxed.iterator();
    }
    throw new AssertionError(
        "a source of cases gave "
            + CaseText.of(items)
            + ", which is no stream, collection, iterator or array");
  }

  void close() {
    while (!open.isEmpty()) {
      open.remove(open.size() - 1).close();
    }
  }
}
