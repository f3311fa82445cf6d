package lockmark.service.store;

import java.util.List;
import lockmark.report.Report;
import org.jspecify.annotations.Nullable;

/** What staff have written on attempts. */
public final class Comments {
  /**
   * One comment.
   *
   * @param author their name
   * @param file null, like the line, for a comment on the whole attempt
   * @param points what it adds to the attempt's score; negative to take points off
   */
  public record Comment(
      String id,
      String author,
      long madeAt,
      @Nullable String file,
      @Nullable Integer line,
      String text,
      double points) {}

  private final Database database;

  public Comments(Database database) {
    this.database = database;
  }

  /** In the order of their lines, after those on the whole attempt. */
  public List<Comment> of(Attempt attempt) {
    return database.list(
        Comment.class,
        """
        SELECT comments.id, name, made_at, file_name, line, remark, points FROM comments JOIN people ON people.id = author
        WHERE submission = ? ORDER BY COALESCE(file_name, ''), line, made_at""",
        attempt.id());
  }

  public void add(Attempt attempt, Member author, Comment comment) {
    database.update(
        "INSERT INTO comments VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        comment.id(),
        attempt.id(),
        author.id(),
        comment.madeAt(),
        comment.file(),
        comment.line(),
        comment.text(),
        comment.points());
    sumUp(attempt);
  }

  public void remove(Attempt attempt, Comment comment) {
    database.update("DELETE FROM comments WHERE id = ?", comment.id());
    sumUp(attempt);
  }

  private void sumUp(Attempt attempt) {
    database.update(
        "UPDATE submissions SET marks = ? WHERE id = ?",
        Report.round(of(attempt).stream().mapToDouble(Comment::points).sum()),
        attempt.id());
  }
}
