package lockmark.service.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.jspecify.annotations.Nullable;

/** The names of LTI's claims, and the way to read one. */
final class Claims {
  static final String CORE = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
  static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
  static final String VERSION = "1.3.0";

  /** The custom parameter in which a link carries its assignment. */
  static final String ASSIGNMENT = "assignment";

  static final ObjectMapper JSON = new ObjectMapper();

  private Claims() {}

  /** Null also for an empty one, which is how Moodle says that it has none. */
  static @Nullable String text(JsonNode claim) {
    String text =
        claim.isValueNode() && !claim.isNull()
            ? claim.asText().replaceAll("\\p{Cc}", "").strip()
            : "";
    return text.isEmpty() ? null : text;
  }
}
