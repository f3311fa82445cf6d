package lockmark.entry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lockmark.entry.support.EntryPlan;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gathers the support and library classes that some classes can reach.
 *
 * <p>They are copied without debugging information, since a class that names a source file is taken
 * for the user's. Annotations are not followed: they would lead to all of JUnit's extensions.
 */
final class SupportLinker {
  /** No Java source can declare a package with a hyphen. */
  static final String SUPPORT = "entry-support/";

  private static final String ORIGINAL_SUPPORT =
      EntryPlan.class.getPackageName().replace('.', '/') + "/";

  private final Map<String, byte[]> support = new TreeMap<>();
  private final Map<String, byte[]> libraries = new TreeMap<>();
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> pending = new ArrayDeque<>();

  private SupportLinker() {}

  static SupportLinker link(Map<String, byte[]> roots, Libraries libraries) {
    SupportLinker linker = new SupportLinker();
    roots.keySet().forEach(name -> linker.seen.add(name.replace('.', '/')));
    roots.values().forEach(linker::copy);
    List<ZipFile> jars = new ArrayList<>();
    try {
      try {
        for (Path jar : libraries.jars()) {
          jars.add(new ZipFile(jar.toFile()));
        }
        while (!linker.pending.isEmpty()) {
          linker.add(linker.pending.remove(), jars);
        }
      } finally {
        for (ZipFile jar : jars) {
          jar.close();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return linker;
  }

  /** The internal name that a class has beside the user's. */
  static String relocate(String name) {
    return name.startsWith(ORIGINAL_SUPPORT)
        ? SUPPORT + name.substring(ORIGINAL_SUPPORT.length())
        : name;
  }

  Map<String, byte[]> support() {
    return support;
  }

  Map<String, byte[]> libraries() {
    return libraries;
  }

  private void add(String name, List<ZipFile> jars) throws IOException {
    if (name.startsWith(SUPPORT)) {
      try (InputStream in =
          EntryPlan.class.getResourceAsStream(name.substring(SUPPORT.length()) + ".class")) {
        if (in == null) {
          throw new IllegalStateException("this installation lacks the class " + name);
        }
        support.put(name.replace('/', '.'), copy(in.readAllBytes()));
      }
      return;
    }
    for (ZipFile jar : jars) {
      ZipEntry entry = jar.getEntry(name + ".class");
      if (entry != null) {
        try (InputStream in = jar.getInputStream(entry)) {
          libraries.put(name.replace('/', '.'), copy(in.readAllBytes()));
        }
        return;
      }
    }
  }

  /** The class as the machine gets it. Every class that it mentions is noted on the way. */
  private byte[] copy(byte[] bytes) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG);
    dropAnnotations(node);
    ClassWriter writer = new ClassWriter(0);
    node.accept(
        new ClassRemapper(
            writer,
            new Remapper(Opcodes.ASM9) {
              @Override
              public String map(String original) {
                String name = relocate(original);
                if (seen.add(name)) {
                  pending.add(name);
                }
                return name;
              }
            }));
    return writer.toByteArray();
  }

  private static void dropAnnotations(ClassNode node) {
    clear(node.visibleAnnotations);
    clear(node.invisibleAnnotations);
    for (FieldNode field : node.fields) {
      clear(field.visibleAnnotations);
      clear(field.invisibleAnnotations);
    }
    for (MethodNode method : node.methods) {
      clear(method.visibleAnnotations);
      clear(method.invisibleAnnotations);
    }
  }

  private static void clear(@Nullable List<?> annotations) {
    if (annotations != null) {
      annotations.clear();
    }
  }
}
