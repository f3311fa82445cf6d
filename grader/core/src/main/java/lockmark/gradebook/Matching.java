package lockmark.gradebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds the students of one list in another: by id, then by login, then by name. */
final class Matching {
  private final Set<Student> listed;
  private final Set<Student> handedIn;
  private final Map<Student, Student> pairs = new HashMap<>();

  private Matching(List<Student> listed, List<Student> handedIn) {
    this.listed = new LinkedHashSet<>(listed);
    this.handedIn = new LinkedHashSet<>(handedIn);
  }

  /** For each listed student who was found, the one who handed in. */
  static Map<Student, Student> of(List<Student> listed, List<Student> handedIn) {
    Matching matching = new Matching(listed, handedIn);
    matching.pair(Matching::id, Matching::id, (a, b) -> true);
    // Once the lists are seen to share their numbers, two numbers mean two people.
    boolean shared = matching.pairs.keySet().stream().anyMatch(Matching::isNumbered);
    BiPredicate<Student, Student> possible = (a, b) -> !(shared && isNumbered(a) && isNumbered(b));
    matching.pair(Matching::logins, Matching::logins, possible);
    matching.pair(s -> Set.of(s.name()), s -> Set.of(s.name()), possible);
    matching.pair(Matching::names, Matching::names, possible);
    matching.pair(Matching::logins, Matching::repositoryOwners, possible);
    return matching.pairs;
  }

  /** Pairs those who share a mark that fits nobody else. */
  private void pair(
      Function<Student, Set<String>> listedMarks,
      Function<Student, Set<String>> handedInMarks,
      BiPredicate<Student, Student> possible) {
    Map<String, List<Student>> candidates = index(handedIn, handedInMarks);
    index(listed, listedMarks)
        .forEach(
            (mark, students) -> {
              List<Student> found = candidates.getOrDefault(mark, List.of());
              if (students.size() == 1 && found.size() == 1) {
                Student student = students.get(0);
                Student other = found.get(0);
                if (listed.contains(student)
                    && possible.test(student, other)
                    && handedIn.remove(other)) {
                  listed.remove(student);
                  pairs.put(student, other);
                }
              }
            });
  }

  /** Whether as many of this student's name handed in as are listed, so that none is missing. */
  static Predicate<Student> accountedFor(List<Student> listed, List<Student> handedIn) {
    Map<Student, Student> pairs = of(listed, handedIn);
    Set<Student> paired = new HashSet<>(pairs.values());
    var left = index(listed.stream().filter(s -> !pairs.containsKey(s)).toList(), Matching::names);
    var right = index(handedIn.stream().filter(s -> !paired.contains(s)).toList(), Matching::names);
    return student ->
        pairs.containsKey(student)
            || names(student).stream()
                .anyMatch(
                    name -> {
                      int namesakes = left.getOrDefault(name, List.of()).size();
                      int found = right.getOrDefault(name, List.of()).size();
                      return found > 1 && found >= namesakes;
                    });
  }

  private static Map<String, List<Student>> index(
      Collection<Student> students, Function<Student, Set<String>> marks) {
    // Longest first: the repository lab-ann-lee is ann-lee's before it is lee's.
    Map<String, List<Student>> index =
        new TreeMap<>(
            Comparator.comparingInt(String::length)
                .reversed()
                .thenComparing(Comparator.naturalOrder()));
    for (Student student : students) {
      marks
          .apply(student)
          .forEach(mark -> index.computeIfAbsent(mark, m -> new ArrayList<>()).add(student));
    }
    index.remove("");
    return index;
  }

  private static boolean isNumbered(Student student) {
    return student.id() != null && student.id().matches("\\d+");
  }

  private static Set<String> id(Student student) {
    return student.id() == null ? Set.of() : Set.of(login(student.id()));
  }

  private static Set<String> logins(Student student) {
    Set<String> logins = new HashSet<>(id(student));
    id(student).forEach(id -> logins.add(id.replaceFirst("@.*", "")));
    logins.add(login(student.key()));
    return logins;
  }

  /** Spreadsheets drop a number's leading zeros. */
  private static String login(String text) {
    return text.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
  }

  /** A repository is called assignment-login, and both parts may hold hyphens. */
  private static Set<String> repositoryOwners(Student student) {
    Set<String> owners = new HashSet<>();
    String key = student.key();
    for (int i = 0; student.id() == null && i < key.length(); i++) {
      if (key.charAt(i) == '-' || key.charAt(i) == '_') {
        owners.add(login(key.substring(i + 1)));
      }
    }
    return owners;
  }

  /** The words run together, starting from each, so that "Jane Doe" meets Canvas's "doejane". */
  private static Set<String> names(Student student) {
    List<String> words = Arrays.asList(Keys.plain(student.name()).split("[^\\p{L}\\p{N}]+", 20));
    Set<String> names = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      names.add(String.join("", words));
      Collections.rotate(words, 1);
    }
    return names;
  }
}
