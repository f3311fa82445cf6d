package lockmark.explorer.property;

import lockmark.machine.state.Obj;
import lockmark.machine.state.State;

/** A field of an object, or an element of an array, whether or not that array is kept in pages. */
record Cell(long ref, int index) {
  /** The one at a slot that the machine has named. */
  static Cell at(State state, long ref, int slot) {
    Obj object = state.find(ref);
    return object != null && object.value instanceof Obj.Page page
        ? new Cell(page.array(), page.firstIndex() + slot)
        : new Cell(ref, slot);
  }

  /** What it holds; 0 if that state has no such cell. */
  long in(State state) {
    Obj object = state.find(ref);
    if (object == null || index < 0 || index >= object.length) {
      return 0;
    } else if (object.pageBits == 0) {
      return object.slots[index];
    }
    long page = object.slots[index >> object.pageBits];
    return page == 0 ? 0 : state.get(page).slots[index & ((1 << object.pageBits) - 1)];
  }
}
