package lockmark.repair;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.compile.Bounded;
import lockmark.compile.SourceIndex;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Many edits in one compilation, since starting the compiler costs far more than trying an edit.
 *
 * <p>Each edited method is written beside the original as a private copy. To try an edit, its copy
 * takes the original's place in the class file. That only sorts edits out: one that is reported has
 * been compiled and graded as plain source.
 */
public final class EditBatch {
  private static final String COPY = "edit$";

  /** The compiler finds unreachable statements only where it has no other complaint. */
  private static final int PASSES = 3;

  private record Copy(Edit edit, String file, int firstLine, int lastLine) {}

  private final List<Edit> edits;
  private final List<SourceFile> sources = new ArrayList<>();
  private final List<Copy> copies = new ArrayList<>();

  /** Edits that have no {@linkplain Edit#host host} are left out. */
  public EditBatch(List<SourceFile> originals, List<Edit> edits) {
    this.edits = edits.stream().filter(edit -> edit.host() != null).toList();
    originals.forEach(original -> sources.add(withCopies(original)));
  }

  /** The edits, without those in whose copy the compiler finds an error. */
  public static List<Edit> compilable(List<SourceFile> originals, List<Edit> edits) {
    List<Edit> left = new ArrayList<>(edits);
    try {
      for (int pass = 0; pass < PASSES; pass++) {
        var batch = new EditBatch(originals, left);
        List<Finding> errors = Bounded.run(() -> new SourceIndex(batch.sources).allErrors());
        // An error outside the copies is no edit's, and would be in each of them too.
        if (errors.stream().anyMatch(error -> batch.editsWith(List.of(error)).isEmpty())
            || !left.removeAll(batch.editsWith(errors))) {
          break;
        }
      }
      return left;
    } catch (Rejection e) {
      return edits; // too much to compile at once, so each is tried alone
    }
  }

  private List<Edit> editsWith(List<Finding> errors) {
    return copies.stream()
        .filter(
            copy ->
                errors.stream()
                    .anyMatch(
                        error ->
                            copy.file().equals(error.file())
                                && error.line() != null
                                && copy.firstLine() <= error.line()
                                && error.line() <= copy.lastLine()))
        .map(Copy::edit)
        .toList();
  }

  private SourceFile withCopies(SourceFile original) {
    var text = new StringBuilder();
    int done = 0;
    int line = 1;
    for (Edit edit :
        edits.stream()
            .filter(edit -> edit.file().equals(original.path()))
            .sorted(Comparator.comparingInt(edit -> hostOf(edit).end()))
            .toList()) {
      Edit.Host host = hostOf(edit);
      String edited = edit.applyTo(original.text());
      String between = original.text().substring(done, host.end()) + "\n";
      String copy =
          host.head()
              + " "
              + nameOf(edit)
              + edited.substring(
                  host.nameEnd(), host.end() + edited.length() - original.text().length())
              + "\n";
      int first = line + (int) between.lines().count();
      line = first + (int) copy.lines().count();
      copies.add(new Copy(edit, original.path(), first, line - 1));
      text.append(between).append(copy);
      done = host.end();
    }
    return new SourceFile(original.path(), text + original.text().substring(done));
  }

  private static Edit.Host hostOf(Edit edit) {
    return requireNonNull(edit.host());
  }

  private String nameOf(Edit edit) {
    return COPY + edits.indexOf(edit);
  }

  /** The files with all the copies. */
  public List<SourceFile> sources() {
    return sources;
  }

  public boolean holds(Edit edit) {
    return edits.contains(edit);
  }

  /** From what {@link #sources} compile to, the program with that one edit. */
  public Program select(Edit edit, Program all) {
    Map<String, byte[]> classes = new LinkedHashMap<>(all.classes());
    classes.replaceAll(
        (name, bytes) ->
            new String(bytes, StandardCharsets.ISO_8859_1).contains(COPY)
                ? select(edit, bytes)
                : bytes);
    return all.withClasses(classes);
  }

  private byte[] select(Edit edit, byte[] bytes) {
    String wanted = nameOf(edit);
    var type =
        new ClassNode(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            boolean ofAnother = name.contains(COPY) && !(name + "$").contains(wanted + "$");
            return ofAnother
                ? null
                : super.visitMethod(access, name, descriptor, signature, exceptions);
          }
        };
    new ClassReader(bytes).accept(type, 0);
    for (MethodNode copy :
        type.methods.stream().filter(method -> method.name.equals(wanted)).toList()) {
      MethodNode original =
          type.methods.stream()
              .filter(
                  method ->
                      method.name.equals(hostOf(edit).name()) && method.desc.equals(copy.desc))
              .findFirst()
              .orElseThrow();
      type.methods.remove(original);
      copy.name = original.name;
      copy.access = original.access;
    }
    var writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }
}
