package lockmark.compile;

import java.net.URI;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import lockmark.intake.SourceFile;

/** A source file as javac sees it. It may hold any class, whatever the file is called. */
final class SourceObject extends SimpleJavaFileObject {
  final SourceFile file;

  /** The type that it stands for on the source path; empty for a file that is handed to javac. */
  final String binaryName;

  SourceObject(SourceFile file, String binaryName) {
    super(URI.create("memory:/Source.java"), JavaFileObject.Kind.SOURCE);
    this.file = file;
    this.binaryName = binaryName;
  }

  @Override
  public String getName() {
    return file.path();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return file.text();
  }

  @Override
  public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
    return kind == JavaFileObject.Kind.SOURCE
        && (!simpleName.endsWith("-info") || file.path().endsWith(simpleName + ".java"));
  }
}
