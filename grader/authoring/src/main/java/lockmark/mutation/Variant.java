package lockmark.mutation;

import java.util.List;
import lockmark.intake.SourceFile;

/**
 * A changed copy of a reference.
 *
 * @param operator the kind of change
 * @param place where it was made, in words that outlast edits elsewhere in the file
 */
public record Variant(String operator, String place, List<SourceFile> sources) {
  public String key() {
    return operator + "\t" + place;
  }
}
