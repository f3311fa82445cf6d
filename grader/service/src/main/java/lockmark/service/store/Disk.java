package lockmark.service.store;

import java.io.File;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Whether the database has room. Safe for use by several threads. */
public final class Disk {
  private static final long MOST_RESERVED = 64L << 20;
  private static final int SMALLEST_PROBE = 64 << 10;
  private static final String POSTGRESQL_DISK_FULL = "53100";

  /** A user's quota, or a limit on a file's size, shows as a failed write. */
  private static final Set<SQLiteErrorCode> SQLITE_DISK_FULL =
      Set.of(
          SQLiteErrorCode.SQLITE_FULL,
          SQLiteErrorCode.SQLITE_IOERR_WRITE,
          SQLiteErrorCode.SQLITE_IOERR_SHMSIZE);

  private final Database database;
  private final @Nullable File file;
  private final AtomicBoolean writeFailed = new AtomicBoolean();
  private final AtomicBoolean probing = new AtomicBoolean();

  /** The size of the latest upload, and the same if there was no room for it. */
  private final AtomicInteger latestBytes = new AtomicInteger();

  private final AtomicInteger refusedBytes = new AtomicInteger();

  /**
   * @param file null for a database on another machine, whose disk is known only by its errors
   */
  Disk(Database database, @Nullable Path file) {
    this.database = database;
    this.file = file == null ? null : file.toFile();
  }

  /**
   * Refuses an upload that would eat into the room kept for the reports on those already taken.
   *
   * @throws StorageFullException if it would
   */
  public void requireRoomFor(int bytes) {
    latestBytes.set(bytes);
    refusedBytes.set(hasRoomFor(bytes) ? 0 : bytes);
    if (!hasRoomFor(bytes)) {
      throw new StorageFullException(null);
    }
  }

  /** SQLite writes everything twice: to its log, and later to the database itself. */
  private boolean hasRoomFor(long bytes) {
    return file == null
        || file.getUsableSpace() - 2 * bytes >= Math.min(MOST_RESERVED, file.getTotalSpace() / 4);
  }

  /**
   * Whether the latest upload would be refused now. After a failed write, a trial one must work.
   */
  public boolean isFull() {
    if (!hasRoomFor(refusedBytes.get())) {
      return true;
    } else if (writeFailed.get() && probing.compareAndSet(false, true)) {
      try {
        writeFailed.set(!probe());
      } finally {
        probing.set(false);
      }
    }
    return writeFailed.get();
  }

  private boolean probe() {
    // PostgreSQL would compress zeros.
    byte[] noise = Secrets.bytes(Math.max(SMALLEST_PROBE, latestBytes.get()));
    try {
      database.update("INSERT INTO write_probe VALUES (?)", (Object) noise);
      database.update("DELETE FROM write_probe");
      return true;
    } catch (StorageFullException e) {
      return false;
    }
  }

  /** The failure as it is, unless a full disk caused it. */
  RuntimeException explain(JdbiException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if ((cause instanceof SQLiteException e && SQLITE_DISK_FULL.contains(e.getResultCode()))
          || (cause instanceof SQLException sql
              && POSTGRESQL_DISK_FULL.equals(sql.getSQLState()))) {
        writeFailed.set(true);
        return new StorageFullException(cause);
      }
    }
    return failure;
  }
}
