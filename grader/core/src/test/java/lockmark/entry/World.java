package lockmark.entry;

import java.util.ArrayList;
import java.util.List;
import lockmark.api.Cases;
import lockmark.api.Subject;
import org.jspecify.annotations.Nullable;

/** A project's classes on this JVM, with fresh statics. */
final class World extends ClassLoader {
  private static final int MOST_CASES = 100;

  /** What one call did. */
  record Run(long result, @Nullable Throwable thrown, String description, List<String> log) {}

  private final EntryPoints project;
  private final boolean realJUnit;

  /** Without the real JUnit it sees only what the machine would: the project, and the JDK. */
  World(EntryPoints project, boolean realJUnit) {
    super(realJUnit ? World.class.getClassLoader() : getPlatformClassLoader());
    this.project = project;
    this.realJUnit = realJUnit;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.startsWith("lockmark.api.")) {
      return Class.forName(name);
    }
    byte[] bytes = project.classes().get(name);
    if (bytes == null && !realJUnit) {
      bytes = project.libraries().get(name);
    }
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** What the samples wrote to their log. */
  List<String> log() throws ReflectiveOperationException {
    if (!project.classes().containsKey("samples.Log")) {
      return List.of();
    }
    return ((List<?>) loadClass("samples.Log").getField("LINES").get(null))
        .stream().map(String::valueOf).toList();
  }

  /** Calls an entry's cases until there are no more, each in a new world. */
  static List<Run> run(EntryPoints project, Entry entry) throws ReflectiveOperationException {
    List<Run> runs = new ArrayList<>();
    for (int index = 0; index < MOST_CASES; index++) {
      World world = new World(project, false);
      Subject subject = (Subject) world.loadClass(project.adapter()).getConstructor().newInstance();
      Cases.describe("");
      long result = 0;
      Throwable thrown = null;
      try {
        subject.create(1, new int[0]);
        result = subject.call(entry.operation(), 0, index, 0, 0);
      } catch (Throwable e) {
        thrown = e;
      }
      Thread.interrupted();
      if (result == Subject.NULL) {
        return runs;
      }
      runs.add(new Run(result, thrown, Cases.last(), world.log()));
      if (entry.status() != Entry.Status.RUNNABLE) {
        return runs;
      }
    }
    throw new AssertionError(entry.name() + " has cases without end");
  }
}
