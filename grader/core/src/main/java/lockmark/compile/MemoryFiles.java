package lockmark.compile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import lockmark.intake.SourceFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The files of one javac task: a source path to draw on, and the classes that come out. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, SourceFile> sourcePath;
  private final Map<String, byte[]> classes = new TreeMap<>();
  private final Map<String, SourceFile> origins = new TreeMap<>();

  MemoryFiles(JavaFileManager platform, Map<String, SourceFile> sourcePath) {
    super(platform);
    this.sourcePath = sourcePath;
  }

  Compiled result() {
    return new Compiled(
        classes,
        origins.values().stream()
            .distinct()
            .sorted(Comparator.comparing(SourceFile::path))
            .toList());
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> found = new ArrayList<>();
    sourcePath.forEach(
        (name, file) -> {
          if (name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(packageName)) {
            found.add(new SourceObject(file, name));
          }
        });
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof SourceObject source
        ? source.binaryName
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    if (a instanceof SourceObject first && b instanceof SourceObject second) {
      return first.file.equals(second.file);
    }
    return a.equals(b);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof SourceObject
        ? location == StandardLocation.SOURCE_PATH
        : super.contains(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String name, JavaFileObject.Kind outputKind, FileObject sibling) {
    SourceFile origin = ((SourceObject) sibling).file;
    return new SimpleJavaFileObject(URI.create("memory:/Output.class"), outputKind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            keep(name, toByteArray(), origin);
          }
        };
      }
    };
  }

  private void keep(String name, byte[] bytes, SourceFile origin) {
    if (SuppliedAnnotations.isPlaceholder(origin)) {
      return;
    } else if (SuppliedThreadId.isPlaceholder(origin)) {
      classes.put(name, SuppliedThreadId.bytecode(name));
      return;
    }
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visitSource(String source, String debug) {
            if (!origin.isSupplied()) {
              super.visitSource(origin.path(), debug);
            }
          }
        },
        0);
    classes.put(name, writer.toByteArray());
    origins.put(name, origin);
  }
}
