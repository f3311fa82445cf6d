package lockmark.entry.support;

import java.util.List;
import lockmark.api.Subject;
import org.jspecify.annotations.Nullable;

/**
 * A main method.
 *
 * @param type the class that is launched, which may inherit the method
 * @param constructor null if the method is static
 */
public record MainPlan(
    String type, @Nullable UserMember constructor, UserMember main, List<String> arguments)
    implements EntryPlan {

  @Override
  public long run(int index) throws Throwable {
    if (index > 0) {
      return Subject.NULL;
    }
    Class.forName(type);
    Object instance = constructor == null ? null : constructor.call(null);
    if (main.types().isEmpty()) {
      main.call(instance);
    } else {
      String[] strings = new String[arguments.size()];
      for (int i = 0; i < strings.length; i++) {
        strings[i] = arguments.get(i);
      }
      main.call(instance, new Object[] {strings});
    }
    return Subject.NOTHING;
  }
}
