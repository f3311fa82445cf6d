package lockmark.service.store;

import org.jspecify.annotations.Nullable;

/** There is no room for a change, and so none of it was stored. */
public final class StorageFullException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StorageFullException(@Nullable Throwable cause) {
    super(
        "the service's disk is full, so nothing was stored; tell the instructor, and try again later",
        cause);
  }
}
