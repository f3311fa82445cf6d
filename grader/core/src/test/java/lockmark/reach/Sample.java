package lockmark.reach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * A class {@code S} compiled from its members, of which the constructor and {@code op} are graded.
 */
public record Sample(List<SourceFile> sources, Reach reach) {
  private static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import java.util.concurrent.*;"
          + " import java.util.concurrent.atomic.*; import java.util.concurrent.locks.*;"
          + " import java.lang.invoke.*; ";
  private static final String ADAPTER =
      "class Adapter { void call() throws Throwable { new S().%s(); } }";

  public static Sample of(String members) {
    return ofClass("class S { " + members + " }", "op");
  }

  public static Sample ofClass(String declaration, String operation) {
    SourceFile source = new SourceFile("S.java", IMPORTS + declaration);
    Map<String, byte[]> classes =
        compile(source, new SourceFile("Adapter.java", ADAPTER.formatted(operation)));
    ClassWriter stripped = new ClassWriter(0);
    new ClassReader(classes.get("Adapter")).accept(stripped, ClassReader.SKIP_DEBUG);
    classes.put("Adapter", stripped.toByteArray());
    return new Sample(List.of(source), Reach.of(new Program(classes, "Adapter", Map.of())));
  }

  private static Map<String, byte[]> compile(SourceFile... files) {
    Map<String, byte[]> classes = new HashMap<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    List<String> options = List.of("-g", "-proc:none", "-XDstringConcat=inline");
    try (JavaFileManager manager =
        new ForwardingJavaFileManager<>(javac.getStandardFileManager(null, null, UTF_8)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
              @Override
              public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                  @Override
                  public void close() {
                    classes.put(name, toByteArray());
                  }
                };
              }
            };
          }
        }) {
      List<JavaFileObject> units = Arrays.stream(files).map(Sample::unit).toList();
      boolean compiled = javac.getTask(errors, manager, null, options, null, units).call();
      assertThat(compiled).as(errors.toString()).isTrue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  private static JavaFileObject unit(SourceFile file) {
    return new SimpleJavaFileObject(
        URI.create("memory:///" + file.path()), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreErrors) {
        return file.text();
      }
    };
  }
}
