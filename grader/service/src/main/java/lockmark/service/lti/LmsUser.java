package lockmark.service.lti;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.gradebook.Person;
import lockmark.service.store.Member;
import org.jspecify.annotations.Nullable;

/**
 * Someone as an LMS describes them, in a launch or on its roster.
 *
 * @param subject its id for them, which never changes
 * @param role null for one who is neither a student nor staff in this course, such as an observer
 */
public record LmsUser(String subject, Member.@Nullable Role role, Person person) {
  private static final String IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership";

  /**
   * @param details has the name and the address
   */
  static LmsUser of(
      String subject, JsonNode roles, JsonNode details, JsonNode number, JsonNode login) {
    String name = Claims.text(details.path("name"));
    if (name == null) {
      name =
          Stream.of("given_name", "family_name")
              .map(details::path)
              .map(Claims::text)
              .filter(Objects::nonNull)
              .collect(joining(" "));
    }
    String sisId = Claims.text(number);
    var person =
        new Person(sisId, sisId, Claims.text(login), Claims.text(details.path("email")), name);
    return new LmsUser(
        subject,
        role(roles.valueStream().map(JsonNode::asText).collect(toSet())),
        person.handle().isEmpty()
            ? new Person(
                null, null, null, "user " + subject.substring(0, Math.min(8, subject.length())))
            : person);
  }

  /**
   * Only roles in the course count: a student may teach elsewhere in the institution. Canvas calls
   * an assistant an instructor too, and Moodle's roster has the short names.
   */
  private static Member.@Nullable Role role(Set<String> roles) {
    if (roles.stream()
        .anyMatch(
            role ->
                role.startsWith(IN_COURSE + "/Instructor#TeachingAssistant")
                    || role.equals(IN_COURSE + "/Instructor#Grader")
                    || role.equals("TeachingAssistant"))) {
      return Member.Role.ASSISTANT;
    } else if (roles.contains(IN_COURSE + "#Instructor") || roles.contains("Instructor")) {
      return Member.Role.INSTRUCTOR;
    }
    return roles.contains(IN_COURSE + "#Learner") || roles.contains("Learner")
        ? Member.Role.STUDENT
        : null;
  }
}
