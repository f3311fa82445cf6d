package lockmark.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import lockmark.intake.Intake;
import lockmark.intake.Packs;
import lockmark.intake.Rejection;
import lockmark.intake.Upload;
import lockmark.protocol.result.Kind;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

/** Whatever arrives is bound or rejected with a finding; any other exception fails a property. */
class IntakeFuzzTest {
  private static final String LOCK =
      "// é 锁\nclass TasLock { String s = \"表\"; void lock() {} void unlock() {} }\n";
  private static final List<String> CHARSETS =
      List.of("UTF-8", "UTF-16", "UTF-16LE", "GBK", "Shift_JIS", "windows-1252");

  @Property(seed = "1", tries = 600)
  void damagedArchives(
      @ForAll @IntRange(max = 3) int kind,
      @ForAll @Size(max = 4) List<@IntRange(max = 1 << 20) Integer> damage,
      @ForAll boolean cut)
      throws IOException {
    Upload lock = Packs.file("a/TasLock.java", LOCK);
    Upload archive =
        switch (kind) {
          case 0 -> Packs.zip("a.zip", UTF_8, lock);
          case 1 -> Packs.tar("a.tar", lock);
          case 2 -> Packs.tar("a.tgz", lock);
          default -> Packs.tar("a.tar", Packs.zip("b.jar", UTF_8, lock));
        };
    byte[] bytes = damaged(archive.bytes(), damage);
    grade(
        new Upload(
            archive.path(),
            cut && !damage.isEmpty() ? Arrays.copyOf(bytes, damage.get(0) % bytes.length) : bytes));
  }

  @Property(seed = "2", tries = 100)
  void oddNames(@ForAll @StringLength(max = 20) String name) throws IOException {
    grade(Packs.zip(name, UTF_8, Packs.file(name + ".java", LOCK)));
  }

  @Property(seed = "3", tries = 300)
  void damagedText(
      @ForAll @IntRange(max = 5) int charset,
      @ForAll @Size(max = 4) List<@IntRange(max = 1 << 20) Integer> damage) {
    grade(
        new Upload(
            "TasLock.java",
            damaged(LOCK.getBytes(Charset.forName(CHARSETS.get(charset))), damage)));
  }

  private static byte[] damaged(byte[] bytes, List<Integer> damage) {
    damage.forEach(d -> bytes[d % bytes.length] = (byte) (d >> 12));
    return bytes;
  }

  private static void grade(Upload upload) {
    try {
      assertThat(Binder.bind(Intake.read(List.of(upload)), Fixtures.LOCK, null).methods())
          .containsKeys("lock", "unlock");
    } catch (Rejection e) {
      assertThat(e.findings())
          .allSatisfy(
              finding -> {
                assertThat(finding.kind()).isIn(Kind.INVALID_SUBMISSION, Kind.COMPILE_ERROR);
                assertThat(finding.message()).doesNotContain("Exception");
              });
    }
  }
}
