package lockmark.machine.code;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;

/** A program's class files, parsed once for all the machines that run it. */
public final class ProgramFiles {
  final String adapter;
  final Survey survey;
  private final Program program;
  private final Map<String, ClassFile> parsed = new ConcurrentHashMap<>();

  public ProgramFiles(Program program) {
    this.program = program;
    adapter = program.adapter().replace('.', '/');
    survey = new Survey(program.classes().values());
  }

  /** The realm of the class with that internal name; null if it is none of the program's. */
  @Nullable Realm realmOf(String name) {
    String binary = name.replace('/', '.');
    if (program.classes().containsKey(binary)) {
      return file(name).outline.sourceFile != null
          ? Realm.STUDENT
          : name.equals(adapter) ? Realm.MODEL : Realm.SUPPLIED;
    }
    return program.libraries().containsKey(binary) ? Realm.LIBRARY : null;
  }

  List<String> gradedMethods() {
    return program.gradedMethods();
  }

  /** Whether the program is a submission together with a course's own tests. */
  public boolean hasCourse() {
    return program.course() != null;
  }

  boolean isCourse(String name) {
    return program.course() != null && program.course().classes().contains(name.replace('/', '.'));
  }

  List<String> idMethodsOf(String name) {
    return program.idMethods().stream()
        .filter(method -> method.startsWith(name + "."))
        .map(method -> method.substring(name.length() + 1))
        .toList();
  }

  ClassFile file(String name) {
    String binary = name.replace('/', '.');
    return parsed.computeIfAbsent(
        binary,
        key ->
            new ClassFile(
                requireNonNull(program.classes().getOrDefault(key, program.libraries().get(key)))));
  }
}
