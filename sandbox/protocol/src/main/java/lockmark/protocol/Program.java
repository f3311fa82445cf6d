package lockmark.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/**
 * Compiled code, bound to an assignment's operations.
 *
 * @param classes class files by binary name, such as {@code locks.Mcs$Node}
 * @param libraries those of the jars that the code uses, which only the machine runs
 * @param adapter the class that implements {@link lockmark.api.Subject}
 * @param methodNames the program's own name for each operation, for use in messages
 * @param idMethods those that only produce a thread id, as in {@code pkg/Ids.get()I}
 * @param gradedMethods in the same form, all others that the assignment's calls can lead to
 * @param course null unless the program is a submission together with a course's own tests
 * @param smallItems whether its type of item can stand only for small positive numbers, as a class
 *     of the submission's own or a {@code short} does
 */
public record Program(
    Map<String, byte[]> classes,
    Map<String, byte[]> libraries,
    String adapter,
    Map<String, String> methodNames,
    List<String> idMethods,
    List<String> gradedMethods,
    @Nullable CourseCode course,
    boolean smallItems) {
  /** The largest item that every program can take. */
  public static final int LARGEST_SMALL_ITEM = 8191;

  public Program(
      Map<String, byte[]> classes,
      Map<String, byte[]> libraries,
      String adapter,
      Map<String, String> methodNames,
      List<String> idMethods,
      List<String> gradedMethods) {
    this(classes, libraries, adapter, methodNames, idMethods, gradedMethods, null, false);
  }

  public Program(Map<String, byte[]> classes, String adapter, Map<String, String> methodNames) {
    this(classes, Map.of(), adapter, methodNames, List.of(), List.of());
  }

  public Program withClasses(Map<String, byte[]> classes) {
    return new Program(
        classes, libraries, adapter, methodNames, idMethods, gradedMethods, course, smallItems);
  }

  public Program withMethods(List<String> idMethods, List<String> gradedMethods) {
    return new Program(
        classes, libraries, adapter, methodNames, idMethods, gradedMethods, course, smallItems);
  }

  public Program withLibraries(Map<String, byte[]> libraries) {
    return new Program(
        classes, libraries, adapter, methodNames, idMethods, gradedMethods, course, smallItems);
  }

  public Program withSmallItems(boolean smallItems) {
    return new Program(
        classes, libraries, adapter, methodNames, idMethods, gradedMethods, course, smallItems);
  }

  /**
   * The same with other words for some operations.
   *
   * @param wording by operation, a text in which {@code {1}} stands for the first argument
   */
  public Program withWording(Map<String, String> wording) {
    Map<String, String> names = new LinkedHashMap<>(methodNames);
    names.putAll(wording);
    return new Program(
        classes, libraries, adapter, names, idMethods, gradedMethods, course, smallItems);
  }

  /** A call as the program's author would write it. */
  public String spell(Call call) {
    String name = methodNames.getOrDefault(call.operation(), call.operation());
    if (name.indexOf('(') < 0 && !name.startsWith("[")) {
      return new Call(name, call.arguments()).toString();
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      name =
          name.replace(
              "{" + (i + 1) + "}", call.argument(i) == Call.FRESH ? "_" : "" + call.argument(i));
    }
    return name;
  }
}
