package lockmark.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/** The types that a submission declares, known from parsing alone. */
public final class SourceIndex {
  private final List<Unit> units;
  private final List<Declared> types = new ArrayList<>();
  private final Map<String, List<Declared>> byName = new HashMap<>();

  public SourceIndex(List<SourceFile> sources) {
    units = Javac.parse(sources.stream().filter(f -> !f.path().endsWith("-info.java")).toList());
    for (Unit unit : units) {
      add(unit, unit.tree().getTypeDecls(), null);
    }
  }

  private void add(Unit unit, List<? extends Tree> members, @Nullable Declared outer) {
    for (Tree member : members) {
      if (member instanceof ClassTree tree) {
        Declared type = new Declared(unit, tree, outer);
        types.add(type);
        byName.computeIfAbsent(type.qualifiedName(), name -> new ArrayList<>()).add(type);
        add(unit, tree.getMembers(), type);
      }
    }
  }

  public List<Unit> units() {
    return units;
  }

  public List<Declared> types() {
    return Collections.unmodifiableList(types);
  }

  /** The types of one qualified name, which several files may declare. */
  public List<Declared> declarations(String qualifiedName) {
    return Collections.unmodifiableList(byName.getOrDefault(qualifiedName, List.of()));
  }

  /** The types that the student wrote: none in a supplied file, or in the student's copy of one. */
  public List<Declared> ownTypes() {
    Set<String> supplied =
        units.stream()
            .filter(unit -> unit.file().isSupplied())
            .map(Unit::stem)
            .collect(Collectors.toSet());
    return types.stream().filter(type -> !supplied.contains(type.unit().stem())).toList();
  }

  /** The submission's type that a name means inside another; inherited member types are missed. */
  public @Nullable Declared resolve(String name, Declared from) {
    List<String> meanings = new ArrayList<>();
    for (Declared scope = from; scope != null; scope = scope.outer()) {
      meanings.add(scope.qualifiedName() + "." + name);
    }
    meanings.addAll(from.unit().meanings(name));
    for (String meaning : meanings) {
      Declared type = nearest(meaning, from.unit());
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  /** The JDK class that a name means in a file, if the submission has no type of that name. */
  public static @Nullable Class<?> resolveInJdk(String name, Unit from) {
    return from.meanings(name).stream()
        .map(Jdk::find)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The place of every error in the student's files. Call it inside {@link Bounded#run}. */
  public List<Finding> allErrors() {
    List<Unit> own = units.stream().filter(unit -> !unit.file().isSupplied()).toList();
    Map<String, SourceFile> sourcePath = new TreeMap<>();
    own.forEach(unit -> sourcePath.putAll(sourcePath(unit)));
    SuppliedThreadId.offer(units, sourcePath);
    return Javac.allErrors(own.stream().map(Unit::file).toList(), sourcePath);
  }

  /** Compiles a file and whatever it needs of the others. */
  public Compiled compile(Unit root) throws Rejection {
    return compile(root, List.of());
  }

  /** The same, together with files that are not the submission's. */
  public Compiled compile(Unit root, List<Unit> further) throws Rejection {
    Map<String, SourceFile> sourcePath = sourcePath(root);
    SuppliedThreadId.offer(Stream.concat(units.stream(), further.stream()).toList(), sourcePath);
    return Javac.compile(
        Stream.concat(Stream.of(root), further.stream()).map(Unit::file).toList(), sourcePath);
  }

  /** The file that each top-level type's name stands for, as seen from one file. */
  public Map<String, SourceFile> sourcePath(Unit root) {
    Map<String, SourceFile> sourcePath = new TreeMap<>();
    for (String name : byName.keySet()) {
      Declared type = nearest(name, root);
      if (type != null && type.outer() == null) {
        sourcePath.put(name, type.unit().file());
      }
    }
    for (Unit unit : units) {
      if (!unit.syntaxErrors().isEmpty()) {
        // The parser may have lost the type. Its user should see that error, not a missing symbol.
        sourcePath.putIfAbsent(unit.qualify(unit.stem()), unit.file());
      }
    }
    offerInOwnPackage(root, sourcePath);
    SuppliedAnnotations.offer(units, sourcePath);
    return sourcePath;
  }

  /** The simple names of the student's top-level types in the package of a file. */
  public Set<String> neighbours(Unit root) {
    return ownTypes().stream()
        .filter(type -> type.outer() == null)
        .filter(type -> type.qualifiedName().equals(root.qualify(type.simpleName())))
        .map(Declared::simpleName)
        .collect(Collectors.toSet());
  }

  /**
   * A class in a package cannot import one that has none, so supplied files follow it there. They
   * must not take the student's classes for the JDK's.
   */
  private void offerInOwnPackage(Unit root, Map<String, SourceFile> sourcePath) {
    for (Unit unit : units) {
      if (unit.file().isSupplied() && unit.tree().getPackageName() == null) {
        Edits edits = new Edits(unit);
        Shadows.avoid(unit, neighbours(root), edits);
        SourceFile moved = new SourceFile(unit.file().path(), root.packageLine() + edits.apply());
        types.stream()
            .filter(type -> type.unit().equals(unit) && type.outer() == null)
            .filter(type -> !declares(root, type.simpleName()))
            .forEach(type -> sourcePath.put(root.qualify(type.simpleName()), moved));
      }
    }
  }

  private boolean declares(Unit unit, String name) {
    return declarations(unit.qualify(name)).stream().anyMatch(type -> type.unit().equals(unit));
  }

  private @Nullable Declared nearest(String qualifiedName, Unit from) {
    return byName.getOrDefault(qualifiedName, List.of()).stream()
        .filter(type -> type.unit().file().isSupplied() || !isStray(type, from))
        .min(
            Comparator.comparing((Declared type) -> !type.unit().equals(from))
                .thenComparing(type -> !type.unit().file().isSupplied())
                .thenComparing(type -> type.unit().copyMarks() > from.copyMarks())
                .thenComparingInt(type -> from.distance(type.unit()))
                .thenComparing(type -> !type.unit().stem().equals(type.simpleName())))
        .orElse(null);
  }

  /** Another exercise's {@code Lock}, in no package, must not hide the JDK's that is imported. */
  private static boolean isStray(Declared type, Unit from) {
    return !type.qualifiedName().contains(".")
        && from.distance(type.unit()) > 0
        && !from.isTestOf(type.unit())
        && resolveInJdk(type.simpleName(), from) != null;
  }
}
