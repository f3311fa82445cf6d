package lockmark.service.store;

import java.util.Map;

/** What differs between the two databases. */
public enum Dialect {
  SQLITE("BLOB", "TIMESTAMP", "BEGIN", "BEGIN IMMEDIATE"),
  POSTGRESQL("BYTEA", "TIMESTAMP WITH TIME ZONE", "BEGIN ISOLATION LEVEL REPEATABLE READ", "BEGIN");

  private final String bytesType;
  private final String timeType;

  /** Begins a transaction that sees the database as it is at one moment. */
  final String beginReading;

  final String beginWriting;

  Dialect(String bytesType, String timeType, String beginReading, String beginWriting) {
    this.bytesType = bytesType;
    this.timeType = timeType;
    this.beginReading = beginReading;
    this.beginWriting = beginWriting;
  }

  public static Dialect of(String url) {
    return url.startsWith("jdbc:sqlite:") ? SQLITE : POSTGRESQL;
  }

  /** The types that the migrations' scripts leave open. */
  Map<String, String> placeholders() {
    return Map.of("bytes", bytesType, "time", timeType);
  }
}
