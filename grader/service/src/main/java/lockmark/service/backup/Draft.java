package lockmark.service.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import lockmark.service.store.Database;

/**
 * An SQLite file that only its owner can read, and that appears under its name once it is whole.
 */
final class Draft implements AutoCloseable {
  /** The endings of the files that SQLite keeps beside a database. */
  static final List<String> COMPANIONS = List.of("-wal", "-shm", "-journal");

  final Path file;

  Draft(Path folder) throws IOException {
    file = Files.createTempFile(Files.createDirectories(folder), ".lockmark-", ".tmp");
  }

  String url() {
    return Database.sqliteUrl(file);
  }

  static Path companion(Path database, String ending) {
    return database.resolveSibling(database.getFileName() + ending);
  }

  /** Replaces the target in one step. It must lie in the same folder. */
  void moveTo(Path target) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    // Windows cannot open a folder, and needs no such step.
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
        folder.force(true);
      }
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
    for (String ending : COMPANIONS) {
      Files.deleteIfExists(companion(file, ending));
    }
  }
}
