package lockmark.service.lti;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jwt.JWTClaimsSet;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.service.store.LmsRegistry;
import lockmark.service.store.Member;

/**
 * Calls an LMS's services. It follows no redirect, so an access token goes only where it was meant
 * to.
 */
final class LmsClient {
  private static final String SCORES = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
  private static final String COLUMNS =
      "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";
  private static final String MEMBERS =
      "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";
  private static final String TEST_USER =
      "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";
  private static final Pattern NEXT = Pattern.compile("<([^>]*)>[^<]*?rel=\"?next\\b");
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final int MOST_PAGES = 1000;

  /** The LMS answered, and said no. */
  static final class Declined extends IOException {
    private static final long serialVersionUID = 1L;
    final int status;

    Declined(HttpResponse<String> response) {
      super("the LMS answered " + response.statusCode() + excerpt(response.body()));
      status = response.statusCode();
    }

    private static String excerpt(String body) {
      String text = body.replaceAll("[\\s\\p{Cc}]+", " ").strip();
      return text.isEmpty() || text.startsWith("<")
          ? ""
          : ": " + text.substring(0, Math.min(200, text.length()));
    }
  }

  private record Grant(String token, Instant expires) {}

  private record Use(LmsRegistry.Lms lms, String scope) {}

  /** Made on first use, since most servers have no LMS. */
  private static final class Shared {
    static final HttpClient HTTP =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
  }

  private final ToolKey key;
  private final Clock clock;
  private final Map<Use, Grant> grants = new ConcurrentHashMap<>();

  LmsClient(ToolKey key, Clock clock) {
    this.key = key;
    this.clock = clock;
  }

  /** The course's active students, without Canvas's test student. */
  List<LmsUser> students(LmsRegistry.Lms lms, String address) throws IOException {
    Map<String, LmsUser> students = new LinkedHashMap<>();
    for (JsonNode page :
        pages(
            new Use(lms, MEMBERS),
            address,
            "application/vnd.ims.lti-nrps.v2.membershipcontainer+json")) {
      if (!page.path("members").isArray()) {
        throw new IOException("the LMS's answer is no roster");
      }
      for (JsonNode member : page.path("members")) {
        String subject = Claims.text(member.path("user_id"));
        JsonNode roles = member.path("roles");
        if (subject != null
            && member.path("status").asText("Active").equals("Active")
            && roles.valueStream().noneMatch(role -> role.asText().equals(TEST_USER))) {
          students.put(
              subject,
              LmsUser.of(
                  subject,
                  roles,
                  member,
                  member.path("lis_person_sourcedid"),
                  member.path("ext_user_username")));
        }
      }
    }
    return students.values().stream().filter(user -> user.role() == Member.Role.STUDENT).toList();
  }

  /** The address of the column that a link to the assignment has made. */
  Optional<String> column(LmsRegistry.Lms lms, String address, String assignment)
      throws IOException {
    return pages(
            new Use(lms, COLUMNS),
            SafeAddress.withQuery(address, Map.of("resource_id", assignment)),
            "application/vnd.ims.lis.v2.lineitemcontainer+json")
        .stream()
        .flatMap(JsonNode::valueStream)
        .filter(item -> item.path("resourceId").asText().equals(assignment))
        .map(item -> item.path("id").asText())
        .findFirst();
  }

  /** Moodle's addresses have a query, which must stay at the end. */
  void send(LmsRegistry.Lms lms, String column, JsonNode score) throws IOException {
    authorized(
        new Use(lms, SCORES),
        request(column.replaceFirst("/?(\\?|$)", "/scores$1"))
            .header("Content-Type", "application/vnd.ims.lis.v1.score+json")
            .POST(HttpRequest.BodyPublishers.ofString(score.toString())));
  }

  private List<JsonNode> pages(Use use, String first, String mediaType) throws IOException {
    List<JsonNode> pages = new ArrayList<>();
    for (String address = first; address != null; ) {
      HttpRequest.Builder request = request(address).header("Accept", mediaType);
      if (pages.size() == MOST_PAGES
          || !URI.create(address).getAuthority().equals(URI.create(first).getAuthority())) {
        throw new IOException("the LMS's list does not end, or goes on at another host");
      }
      HttpResponse<String> response = authorized(use, request);
      pages.add(Claims.JSON.readTree(response.body()));
      Matcher next = NEXT.matcher(String.join(",", response.headers().allValues("Link")));
      address = next.find() ? next.group(1) : null;
    }
    return pages;
  }

  private HttpResponse<String> authorized(Use use, HttpRequest.Builder request) throws IOException {
    Grant grant = grants.get(use);
    if (grant == null || clock.instant().isAfter(grant.expires())) {
      grant = grant(use);
      grants.put(use, grant);
    }
    try {
      return call(request.header("Authorization", "Bearer " + grant.token()));
    } catch (Declined e) {
      if (e.status == 401) {
        grants.remove(use);
      }
      throw e;
    }
  }

  private Grant grant(Use use) throws IOException {
    LmsRegistry.Lms lms = use.lms();
    String form =
        SafeAddress.encoded(
            Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                key.sign(
                    new JWTClaimsSet.Builder()
                        .issuer(lms.clientId())
                        .subject(lms.clientId())
                        .audience(lms.tokenUrl())),
                "scope",
                use.scope()));
    try {
      JsonNode answer =
          Claims.JSON.readTree(
              call(request(lms.tokenUrl())
                      .header("Content-Type", "application/x-www-form-urlencoded")
                      .POST(HttpRequest.BodyPublishers.ofString(form)))
                  .body());
      String token = Claims.text(answer.path("access_token"));
      if (token == null) {
        throw new IOException("the LMS gave no access token");
      }
      return new Grant(token, clock.instant().plusSeconds(answer.path("expires_in").asLong(0) / 2));
    } catch (Declined e) {
      throw new IOException("Lockmark got no access token, since " + e.getMessage(), e);
    }
  }

  private static HttpRequest.Builder request(String address) throws IOException {
    return HttpRequest.newBuilder(
            SafeAddress.of(address)
                .orElseThrow(
                    () ->
                        new IOException(
                            "the LMS's address " + address + " does not begin with https://")))
        .header("User-Agent", "Lockmark");
  }

  /** The limit covers the body too, which a request's own timeout does not. */
  private static HttpResponse<String> call(HttpRequest.Builder request) throws IOException {
    CompletableFuture<HttpResponse<String>> pending =
        Shared.HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    try {
      HttpResponse<String> response = pending.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
      if (response.statusCode() / 100 != 2) {
        throw new Declined(response);
      }
      return response;
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(
          "the LMS did not answer ("
              + requireNonNullElse(e.getCause(), e).getClass().getSimpleName()
              + ")",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the service is stopping", e);
    } finally {
      pending.cancel(true);
    }
  }
}
