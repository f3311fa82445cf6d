package lockmark.service.store;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import lockmark.gradebook.Student;
import lockmark.text.Sha256;
import org.jspecify.annotations.Nullable;

/** Students and tokens. Only a token's hash is stored. */
public final class People {
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Who is asking; the instructor has no student's key. */
  public record Caller(@Nullable String student) {
    public boolean isInstructor() {
      return student == null;
    }
  }

  /** A student on the roster. */
  public record Member(String student, String name, @Nullable String platformId) {}

  private final Database database;

  public People(Database database) {
    this.database = database;
  }

  public void enrol(Student student) {
    database.update(
        "INSERT INTO students VALUES (?, ?, ?) ON CONFLICT (student) DO UPDATE SET name = excluded.name, platform_id = excluded.platform_id",
        student.key(),
        student.name(),
        student.id());
  }

  /** Adds a student whom the instructor names, unless they are known. */
  public void mention(String student) {
    database.update(
        "INSERT INTO students (student, name) VALUES (?, ?) ON CONFLICT DO NOTHING",
        student,
        student);
  }

  public List<Member> students() {
    return database.list(Member.class, "SELECT * FROM students ORDER BY student");
  }

  public static String newToken() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public String issue(String student) {
    mention(student);
    String token = newToken();
    database.update("INSERT INTO tokens VALUES (?, ?)", Sha256.hex(token), student);
    return token;
  }

  /** Gives how many tokens the student had. */
  public int revoke(String student) {
    return database.update("DELETE FROM tokens WHERE student = ?", student);
  }

  /** Makes this the instructor's only token. */
  public void setInstructorToken(String token) {
    database.update(
        "INSERT INTO tokens (hash) VALUES (?) ON CONFLICT DO NOTHING", Sha256.hex(token));
    database.update("DELETE FROM tokens WHERE student IS NULL AND hash <> ?", Sha256.hex(token));
  }

  public Optional<Caller> callerWith(String token) {
    return database.first(
        Caller.class, "SELECT student FROM tokens WHERE hash = ?", Sha256.hex(token));
  }
}
