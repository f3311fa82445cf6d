package lockmark.service.api;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import lockmark.assignment.Assignment;
import lockmark.authoring.Bundle;
import lockmark.authoring.OwnCopy;
import lockmark.authoring.Packing;
import lockmark.authoring.StarterProject;

/**
 * Starter projects as archives. Each has a copy of Lockmark and is slow to pack, and a whole class
 * asks for the same one, so the latest are kept. Safe for use by several threads.
 */
public final class Starters {
  private static final int KEPT = 8;

  /** The one that was asked for last comes last. */
  private final Map<Assignment, byte[]> packed = new LinkedHashMap<>(KEPT, 1, true);

  public static boolean exists(Assignment assignment) {
    return StarterProject.exists(assignment);
  }

  synchronized byte[] zip(Assignment assignment) throws IOException {
    byte[] archive = packed.get(assignment);
    if (archive == null) {
      var folder = new Bundle();
      StarterProject.of(assignment, OwnCopy.get())
          .files()
          .forEach((path, bytes) -> folder.add(assignment.id() + "/" + path, bytes));
      archive = Packing.zip(folder);
      packed.put(assignment, archive);
      if (packed.size() > KEPT) {
        packed.remove(packed.keySet().iterator().next());
      }
    }
    return archive;
  }
}
