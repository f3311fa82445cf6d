package lockmark.authoring;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/**
 * Lockmark's jars, cut down to what checking a submission needs. Of a library, they keep the
 * classes that those modules can reach, by a reference or by a name in a string of the same jar.
 */
public final class CheckerJars {
  /** The program's first jar, which names the others. */
  static final String FIRST = "lockmark-cli.jar";

  private static final String WHOLE =
      "lockmark-(core|views|protocol|launcher|oracle|machine|explorer|harness)\\b.*"
          // A course's tests may use any of these.
          + "|(junit-(4|jupiter-(api|params|engine)|platform-(commons|engine|launcher))"
          + "|hamcrest|opentest4j|apiguardian).*";

  /** JUnit names Kotlin's library only for tests that are written in Kotlin. */
  private static final String LEFT_OUT =
      "(lockmark-(service|classroom|authoring|benchmark)|kotlin)\\b.*";

  /** Their licences ask that changed files be marked, so these keep even their line numbers. */
  private static final String VERBATIM = "(lockmark|junit|hamcrest|jcstress|juniversalchardet).*";

  private static final List<String> ENTRY_POINTS =
      List.of(
          "Main",
          "CheckCommand",
          "ReplayCommand",
          "ExploreCommand",
          "DoctorCommand",
          "PrepareCommand");

  private static final String CLASS = ".class";
  private static final String VERSIONED = "^META-INF/versions/\\d+/";
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private record Place(String jar, String path) {}

  /** The entries of each jar, by its name. */
  private final Map<String, Map<String, byte[]>> jars = new TreeMap<>();

  private final Map<String, Set<Place>> versionsOfClass = new HashMap<>();
  private final Map<String, Map<String, byte[]>> kept = new TreeMap<>();
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> pending = new ArrayDeque<>();

  private CheckerJars() {}

  /**
   * The new jars, by their names.
   *
   * @param classPath Lockmark's jars, or its modules' folders of classes
   */
  public static Map<String, byte[]> of(List<Path> classPath) throws IOException {
    var shrinker = new CheckerJars();
    for (Path entry : classPath) {
      shrinker.read(entry);
    }
    ENTRY_POINTS.forEach(name -> shrinker.reach("lockmark/cli/" + name));
    while (!shrinker.pending.isEmpty()) {
      shrinker.keep(shrinker.pending.remove());
    }
    Map<String, byte[]> written = new TreeMap<>();
    for (String name : shrinker.kept.keySet()) {
      written.put(name, shrinker.write(name));
    }
    return written;
  }

  /** A jar with nothing but a manifest that starts the program in {@code lib}. */
  static byte[] starter() throws IOException {
    return zip(Map.of(), manifest("lockmark.cli.Main", "lib/" + FIRST));
  }

  private void read(Path entry) throws IOException {
    boolean isModule = entry.endsWith(Path.of("target", "classes"));
    String name =
        isModule
            ? "lockmark-" + entry.getName(entry.getNameCount() - 3) + ".jar"
            : String.valueOf(entry.getFileName())
                .replaceFirst("^(lockmark-[a-z]+)-[\\d.]+\\.jar", "$1.jar");
    if (name.matches(LEFT_OUT)
        || name.endsWith("-tests.jar")
        || !(isModule || Files.isRegularFile(entry))) {
      return;
    }
    Map<String, byte[]> entries = new TreeMap<>();
    if (isModule) {
      entries.putAll(new Bundle().addFolder("", entry, path -> true).files());
    } else {
      try (var zip = new ZipFile(entry.toFile())) {
        for (ZipEntry file : zip.stream().filter(one -> !one.isDirectory()).toList()) {
          // The large jars of the service hold native code for every platform.
          if (!file.getName()
              .matches("META-INF/(maven|native-image)/.*|.*\\.(so|dll|dylib|exe)|driver/.*")) {
            try (InputStream in = zip.getInputStream(file)) {
              entries.put(file.getName(), in.readAllBytes());
            }
          }
        }
      }
    }
    jars.put(name, entries);
    for (String path : entries.keySet()) {
      if (path.endsWith(CLASS) && !path.endsWith("module-info.class")) {
        String type = path.replaceFirst(VERSIONED, "").replaceFirst("\\.class$", "");
        versionsOfClass.computeIfAbsent(type, key -> new HashSet<>()).add(new Place(name, path));
        if (name.matches(WHOLE)) {
          reach(type);
        }
      }
    }
  }

  private void reach(String type) {
    if (versionsOfClass.containsKey(type) && seen.add(type)) {
      pending.add(type);
    }
  }

  private void keep(String type) {
    for (Place place : versionsOfClass.getOrDefault(type, Set.of())) {
      byte[] original =
          Objects.requireNonNull(jars.getOrDefault(place.jar(), Map.of()).get(place.path()));
      byte[] stripped = follow(original, jars.getOrDefault(place.jar(), Map.of()).keySet());
      kept.computeIfAbsent(place.jar(), key -> new TreeMap<>())
          .put(place.path(), place.jar().matches(VERBATIM) ? original : stripped);
    }
  }

  /** Reaches what the class names, and gives it without its debugging information. */
  private byte[] follow(byte[] bytes, Set<String> neighbours) {
    var node = new ClassNode();
    new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG);
    var writer = new ClassWriter(0);
    node.accept(
        new ClassRemapper(
            writer,
            new Remapper(Opcodes.ASM9) {
              @Override
              public String map(String name) {
                reach(name);
                return name;
              }

              @Override
              public Object mapValue(Object value) {
                if (value instanceof String text
                    && neighbours.contains(text.replace('.', '/') + CLASS)) {
                  reach(text.replace('.', '/'));
                }
                return super.mapValue(value);
              }
            }));
    return writer.toByteArray();
  }

  private byte[] write(String name) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>(kept.getOrDefault(name, Map.of()));
    jars.getOrDefault(name, Map.of())
        .forEach(
            (path, bytes) -> {
              if (!path.endsWith(CLASS)
                  && (!path.startsWith("META-INF/services/") || namesKeptClasses(bytes))) {
                entries.put(path, bytes);
              }
            });
    boolean isFirst = name.equals(FIRST);
    if (!isFirst && !name.equals("lockmark-harness.jar")) {
      return zip(entries, null);
    }
    Manifest manifest =
        manifest(
            isFirst ? "lockmark.cli.Main" : "lockmark.harness.SandboxMain",
            String.join(" ", kept.keySet().stream().filter(other -> !other.equals(name)).toList()));
    if (!isFirst) {
      manifest.getMainAttributes().putValue("Add-Opens", "java.base/java.lang.invoke");
    }
    entries.remove(JarFile.MANIFEST_NAME);
    return zip(entries, manifest);
  }

  private boolean namesKeptClasses(byte[] providers) {
    return new String(providers, StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .allMatch(line -> line.isEmpty() || seen.contains(line.replace('.', '/')));
  }

  private static Manifest manifest(String main, String classPath) {
    var manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, main);
    attributes.put(Attributes.Name.CLASS_PATH, classPath);
    String version = CheckerJars.class.getPackage().getImplementationVersion();
    if (version != null) {
      attributes.put(Attributes.Name.IMPLEMENTATION_VERSION, version);
    }
    return manifest;
  }

  private static byte[] zip(Map<String, byte[]> entries, @Nullable Manifest manifest)
      throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_COMPRESSION);
      if (manifest != null) {
        begin(zip, JarFile.MANIFEST_NAME);
        manifest.write(zip);
      }
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        begin(zip, entry.getKey());
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** With a fixed time, exporting again changes no jar in a repository. */
  private static void begin(ZipOutputStream zip, String path) throws IOException {
    var entry = new ZipEntry(path);
    entry.setTimeLocal(NO_TIME);
    zip.putNextEntry(entry);
  }
}
