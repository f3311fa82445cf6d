package lockmark.service.backup;

/** A backup or a restore was refused before it changed anything. The message names the cause. */
public final class BackupException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BackupException(String cause) {
    super(cause);
  }
}
