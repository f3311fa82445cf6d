package lockmark.compile;

import java.net.URI;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import lockmark.intake.SourceFile;

/** A source file as javac sees it. It may hold any class, whatever the file is called. */
final class SourceObject extends SimpleJavaFileObject {
  final SourceFile file;

  /** The type that it stands for on the source path; empty for a file that is handed to javac. */
  final String binaryName;

  SourceObject(SourceFile file, String binaryName) {
    super(uri(file), JavaFileObject.Kind.SOURCE);
    this.file = file;
    this.binaryName = binaryName;
  }

  /** javac names the class of a compact source file after the last part of this. */
  private static URI uri(SourceFile file) {
    String name = file.path().substring(file.path().lastIndexOf('/') + 1);
    String stem = name.replaceFirst("\\..*", "");
    boolean usable = SourceVersion.isName(stem) && stem.chars().noneMatch(Character::isISOControl);
    return URI.create("memory:/" + (usable ? stem : "Source") + ".java");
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
