package lockmark.machine.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import lockmark.protocol.Program;

/** Compiles test programs as the grader compiles submissions. */
final class Sources {
  private static final String IMPORTS =
      """
      import java.lang.invoke.*; import java.io.*; import java.math.*; import java.nio.*; import java.nio.charset.*; import java.text.*; import java.lang.ref.*;
      import java.time.*; import java.time.format.*; import java.time.temporal.*; import java.util.regex.*; import java.util.*; import java.util.function.*;
      import java.util.stream.*; import java.util.concurrent.*; import java.util.concurrent.atomic.*;
      import java.util.concurrent.locks.*; import java.util.logging.*;
      """;

  private Sources() {}

  /** Compiles top-level classes into the folder, and gives their class files by name. */
  static Map<String, byte[]> compile(Path folder, String text) throws IOException {
    Path source = Files.writeString(folder.resolve("Cases.java"), IMPORTS + text);
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-g",
                "-proc:none",
                "-XDstringConcat=inline",
                source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    Map<String, byte[]> classes = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> !f.equals(source)).toList()) {
        classes.put(file.getFileName().toString().replace(".class", ""), Files.readAllBytes(file));
      }
    }
    return classes;
  }

  /**
   * A machine for one class and those nested in it, so that no case sways the survey of another.
   */
  static Machine machine(Map<String, byte[]> classes, String name) {
    Map<String, byte[]> own = new HashMap<>(classes);
    own.keySet().removeIf(key -> !Set.of(name, "Base").contains(key.replaceFirst("\\$.*", "")));
    return new Machine(new Program(own, name, Map.of()));
  }

  /** The lines of a resource, without comments; an indented line continues the one before. */
  static List<String> lines(String resource) throws IOException {
    try (InputStream in = requireNonNull(Sources.class.getResourceAsStream("/" + resource))) {
      return new String(in.readAllBytes(), UTF_8)
          .replaceAll("\\R +", " ")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }
}
