package lockmark.service.lti;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import lockmark.service.course.Refusal;
import lockmark.service.store.LmsRegistry;
import lockmark.service.store.LmsTables;
import org.jspecify.annotations.Nullable;

/**
 * What an LMS has said, and signed, when it sent someone to Lockmark.
 *
 * @param assignment the one that the link names, if any
 * @param column where that link's grades go
 * @param returnUrl where to send the chosen assignment; null unless the LMS asks for a link
 * @param returnData what must go back with it
 */
public record Launch(
    LmsTables.Tie tie,
    String deployment,
    LmsUser user,
    @Nullable String assignment,
    @Nullable String column,
    @Nullable String returnUrl,
    @Nullable String returnData) {

  /** The signature, the issuer, the audience, the times and the nonce have been checked. */
  static Launch of(LmsRegistry.Lms lms, JsonNode claims) {
    String deployment = needed(claims.path(Claims.CORE + "deployment_id"), "deployment id");
    String type = needed(claims.path(Claims.CORE + "message_type"), "message type");
    boolean asksForLink = type.equals("LtiDeepLinkingRequest");
    if (!lms.deployments().isEmpty()
        && !List.of(lms.deployments().split(" ", -1)).contains(deployment)) {
      throw Refusal.forbidden("the LMS's deployment " + deployment + " is not registered here");
    } else if (!Claims.VERSION.equals(claims.path(Claims.CORE + "version").asText())
        || !(asksForLink || type.equals("LtiResourceLinkRequest"))) {
      throw Refusal.invalid(
          "Lockmark takes only the resource links and deep linking of LTI " + Claims.VERSION);
    }
    JsonNode context = claims.path(Claims.CORE + "context");
    String contextId = needed(context.path("id"), "course");
    JsonNode linking = claims.path(Claims.DEEP_LINKING + "deep_linking_settings");
    String returnUrl =
        asksForLink ? needed(linking.path("deep_link_return_url"), "return address") : null;
    if (returnUrl != null && SafeAddress.of(returnUrl).isEmpty()) {
      throw Refusal.invalid("the LMS's return address must begin with https://");
    } else if (asksForLink
        && linking
            .path("accept_types")
            .valueStream()
            .noneMatch(one -> one.asText().equals("ltiResourceLink"))) {
      throw Refusal.invalid("the LMS takes no link to an assignment in this place");
    }
    return new Launch(
        new LmsTables.Tie(
            lms.id(),
            contextId,
            requireNonNullElse(Claims.text(context.path("title")), contextId),
            Claims.text(claims.path(Claims.ROSTER).path("context_memberships_url")),
            Claims.text(claims.path(Claims.GRADES).path("lineitems"))),
        deployment,
        LmsUser.of(
            needed(claims.path("sub"), "user"),
            claims.path(Claims.CORE + "roles"),
            claims,
            claims.path(Claims.CORE + "lis").path("person_sourcedid"),
            claims.path(Claims.CORE + "ext").path("user_username")),
        Claims.text(claims.path(Claims.CORE + "custom").path(Claims.ASSIGNMENT)),
        Claims.text(claims.path(Claims.GRADES).path("lineitem")),
        returnUrl,
        linking.path("data").textValue());
  }

  private static String needed(JsonNode claim, String what) {
    String text = Claims.text(claim);
    if (text == null) {
      throw Refusal.invalid("the LMS's message names no " + what);
    }
    return text;
  }
}
