package lockmark.allowance;

import java.util.regex.Pattern;
import lockmark.jdk.Means;
import lockmark.reach.Site;

/**
 * One place where a submission uses something that an assignment could rule out.
 *
 * @param subject a class's qualified name, or the word {@code synchronized} or {@code volatile}
 * @param member the method; empty for a keyword
 * @param spelling what a message calls it
 */
record Use(Site site, Means means, String subject, String member, String spelling) {

  static Use ofKeyword(Site site, Means means, String keyword, String spelling) {
    return new Use(site, means, keyword, "", spelling);
  }

  /** A nested class, such as a read lock, counts as the class around it. */
  static Use ofMethod(Site site, Means means, String internalName, String method) {
    String type = internalName.replaceFirst("\\$.*", "").replace('/', '.');
    String simple = type.substring(type.lastIndexOf('.') + 1);
    return new Use(site, means, type, method, simple + "." + method + "()");
  }

  /** Whether an entry of an allowance's lists names this. */
  boolean matches(String entry) {
    String name = entry.contains("#") ? subject + "#" + member : subject;
    return name.matches(Pattern.quote(entry).replace("*", "\\E.*\\Q"));
  }

  /** Uses with the same key are one mistake: a lock's lock() and its unlock(), for instance. */
  String key() {
    return means == Means.READ_MODIFY_WRITE ? spelling : subject;
  }
}
