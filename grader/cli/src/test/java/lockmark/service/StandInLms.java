package lockmark.service;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * An LMS on loopback, as strict as Moodle's and Canvas's source is. Its addresses have a query, as
 * Moodle's do; its roster comes in pages; and its pages are on another site than the service's.
 */
public final class StandInLms implements AutoCloseable {
  public static final String CLIENT = "client-7";
  public static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership";
  public static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  private static final String LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  private static final ObjectMapper JSON = new ObjectMapper();
  static final RSAKey KEY = newKey();

  /** Someone in the LMS's course. */
  public record User(String id, String name, String email, String number, List<String> roles) {}

  public final Map<String, User> users = Collections.synchronizedMap(new LinkedHashMap<>());

  /** The latest score of each user. */
  public final Map<String, JsonNode> scores = new ConcurrentHashMap<>();

  /** The status with which a user's scores are refused. */
  final Map<String, Integer> refusing = new ConcurrentHashMap<>();

  final AtomicInteger scoresTaken = new AtomicInteger();

  /** The link that the service has given it. */
  public volatile JsonNode link;

  volatile String nextPageHost = "localhost";
  public volatile URI tool;
  private final Map<String, String> grants = new ConcurrentHashMap<>();
  private final Clock clock;

  /** Fetched once, as an LMS keeps them. */
  private volatile JWKSet toolKeys;

  private final Javalin server;

  public StandInLms(URI tool, Clock clock) {
    this.tool = tool;
    this.clock = clock;
    server =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  config.routes.get(
                      "/keys", context -> context.result(new JWKSet(KEY.toPublicJWK()).toString()));
                  config.routes.get("/open", this::open);
                  config.routes.get(
                      "/framed",
                      context ->
                          context.html(
                              "<iframe title=tool width=900 height=600 src='/open?"
                                  + context.queryString()
                                  + "'></iframe>"));
                  config.routes.get("/auth", this::authenticate);
                  config.routes.post("/return", this::takeLink);
                  config.routes.post("/token", this::grant);
                  config.routes.get("/members", this::members);
                  config.routes.get("/lineitems", this::columns);
                  config.routes.post("/lineitems/1/lineitem/scores", this::takeScore);
                })
            .start("127.0.0.1", 0);
  }

  static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048).keyID("k1").generate();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  public String address() {
    return "http://localhost:" + server.port();
  }

  public void enrol(String id, String name, String email, String number, String... roles) {
    users.put(id, new User(id, name, email, number, List.of(roles)));
  }

  /** The fields with which it is registered. */
  public Map<String, String> registration() {
    return Map.of(
        "issuer",
        address(),
        "clientId",
        CLIENT,
        "deployments",
        "1",
        "authUrl",
        address() + "/auth",
        "tokenUrl",
        address() + "/token",
        "keysUrl",
        address() + "/keys");
  }

  private static void post(Context context, String address, Map<String, String> fields) {
    context.html(
        "<form method=post action='"
            + address
            + "'>"
            + fields.entrySet().stream()
                .map(
                    field ->
                        "<input type=hidden name="
                            + field.getKey()
                            + " value='"
                            + field.getValue()
                            + "'>")
                .collect(joining())
            + "</form><script>document.forms[0].submit()</script>");
  }

  private void open(Context context) {
    post(
        context,
        tool + "/lti/login",
        Map.of(
            "iss",
            address(),
            "client_id",
            CLIENT,
            "login_hint",
            context.queryParam("user"),
            "lti_message_hint",
            context.queryParam("for"),
            "target_link_uri",
            tool + "/lti/launch",
            "lti_deployment_id",
            "1"));
  }

  private void authenticate(Context context) throws JOSEException {
    Map.of(
            "scope",
            "openid",
            "response_type",
            "id_token",
            "response_mode",
            "form_post",
            "prompt",
            "none",
            "client_id",
            CLIENT,
            "redirect_uri",
            tool + "/lti/launch")
        .forEach((name, value) -> assertThat(context.queryParam(name)).isEqualTo(value));
    JWTClaimsSet claims =
        claims(
                context.queryParam("login_hint"),
                context.queryParam("nonce"),
                "link".equals(context.queryParam("lti_message_hint")))
            .build();
    post(
        context,
        tool + "/lti/launch",
        Map.of("state", context.queryParam("state"), "id_token", sign(claims, KEY)));
  }

  JWTClaimsSet.Builder claims(String id, String nonce, boolean asksForLink) {
    User user = users.get(id);
    Map<String, Object> grades =
        new HashMap<>(Map.of("lineitems", address() + "/lineitems?type_id=3"));
    var claims =
        new JWTClaimsSet.Builder()
            .issuer(address())
            .audience(CLIENT)
            .subject(id)
            .claim("nonce", nonce)
            .issueTime(Date.from(clock.instant()))
            .expirationTime(Date.from(clock.instant().plusSeconds(60)))
            .claim("name", user.name())
            .claim("email", user.email())
            .claim(LTI + "lis", Map.of("person_sourcedid", user.number()))
            .claim(LTI + "roles", user.roles())
            .claim(LTI + "version", "1.3.0")
            .claim(LTI + "deployment_id", "1")
            .claim(
                LTI + "message_type",
                asksForLink ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest")
            .claim(LTI + "context", Map.of("id", "42", "title", "Concurrency 101"))
            .claim(
                "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
                Map.of("context_memberships_url", address() + "/members"));
    if (asksForLink) {
      claims.claim(
          LINKING + "deep_linking_settings",
          Map.of(
              "deep_link_return_url",
              address() + "/return",
              "accept_types",
              List.of("ltiResourceLink"),
              "data",
              "opaque"));
    } else if (link != null) {
      claims
          .claim(LTI + "resource_link", Map.of("id", "9"))
          .claim(LTI + "custom", JSON.convertValue(link.path("custom"), Map.class));
      grades.put("lineitem", column());
    }
    return claims.claim("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint", grades);
  }

  private String column() {
    return address() + "/lineitems/1/lineitem?type_id=3";
  }

  static String sign(JWTClaimsSet claims, RSAKey key) throws JOSEException {
    var token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims);
    token.sign(new RSASSASigner(key));
    return token.serialize();
  }

  /** The claims of a token that the service has signed. */
  private JsonNode verified(String text, String audience)
      throws IOException, ParseException, JOSEException {
    SignedJWT token = SignedJWT.parse(text);
    toolKeys = toolKeys != null ? toolKeys : JWKSet.load(tool.resolve("/lti/keys").toURL());
    RSAKey key = toolKeys.getKeyByKeyId(token.getHeader().getKeyID()).toRSAKey();
    JWTClaimsSet claims = token.getJWTClaimsSet();
    assertThat(key.isPrivate()).isFalse();
    assertThat(token.verify(new RSASSAVerifier(key))).isTrue();
    assertThat(claims.getIssuer()).isEqualTo(CLIENT);
    assertThat(claims.getAudience()).containsExactly(audience);
    assertThat(claims.getExpirationTime()).isAfter(clock.instant());
    return JSON.valueToTree(claims.toJSONObject());
  }

  private void takeLink(Context context) throws Exception {
    JsonNode claims = verified(context.formParam("JWT"), address());
    assertThat(
            Stream.of(
                    LTI + "message_type", LTI + "version", LTI + "deployment_id", LINKING + "data")
                .map(name -> claims.path(name).asText()))
        .containsExactly("LtiDeepLinkingResponse", "1.3.0", "1", "opaque");
    link = claims.path(LINKING + "content_items").get(0);
    context.html("<p>The LMS has added " + link.path("title").asText());
  }

  private void grant(Context context) throws Exception {
    assertThat(context.formParam("grant_type")).isEqualTo("client_credentials");
    assertThat(context.formParam("client_assertion_type"))
        .isEqualTo("urn:ietf:params:oauth:client-assertion-type:jwt-bearer");
    JsonNode claims = verified(context.formParam("client_assertion"), address() + "/token");
    assertThat(claims.path("sub").asText()).isEqualTo(CLIENT);
    String token = claims.required("jti").asText();
    assertThat(grants.put("Bearer " + token, context.formParam("scope")))
        .as("an assertion is used once")
        .isNull();
    context.result(
        JSON.writeValueAsString(
            Map.of("access_token", token, "token_type", "Bearer", "expires_in", 3600)));
  }

  private void requireScope(Context context, String scope) {
    assertThat(grants.get(context.header("Authorization")))
        .isEqualTo("https://purl.imsglobal.org/spec/" + scope);
  }

  private void members(Context context) throws IOException {
    requireScope(context, "lti-nrps/scope/contextmembership.readonly");
    assertThat(context.header("Accept"))
        .isEqualTo("application/vnd.ims.lti-nrps.v2.membershipcontainer+json");
    int from = Integer.parseInt(requireNonNullElse(context.queryParam("from"), "0"));
    if (from + 2 < users.size()) {
      context.header(
          "Link",
          "<%s/members>; rel=\"first\",<http://%s:%s/members?from=%s>; rel=\"next\""
              .formatted(address(), nextPageHost, server.port(), from + 2));
    }
    context.result(
        JSON.writeValueAsBytes(
            Map.of(
                "members",
                List.copyOf(users.values()).stream()
                    .skip(from)
                    .limit(2)
                    .map(
                        user ->
                            Map.of(
                                "user_id",
                                user.id(),
                                "status",
                                "Active",
                                "name",
                                user.name(),
                                "email",
                                user.email(),
                                "lis_person_sourcedid",
                                user.number(),
                                "roles",
                                user.roles()))
                    .toList())));
  }

  private void columns(Context context) throws IOException {
    requireScope(context, "lti-ags/scope/lineitem.readonly");
    context.result(
        JSON.writeValueAsString(
            link == null
                ? List.of()
                : List.of(
                    Map.of(
                        "id", column(), "resourceId", link.path("lineItem").path("resourceId")))));
  }

  private void takeScore(Context context) {
    requireScope(context, "lti-ags/scope/score");
    assertThat(context.queryParam("type_id")).isEqualTo("3");
    assertThat(context.header("Content-Type")).isEqualTo("application/vnd.ims.lis.v1.score+json");
    JsonNode score = Api.parse(context.body());
    String user = score.required("userId").asText();
    assertThat(
            score.has("activityProgress")
                && score.has("gradingProgress")
                && score.has("scoreGiven") == score.has("scoreMaximum"))
        .isTrue();
    if (refusing.containsKey(user)) {
      context.status(refusing.get(user)).result("not now");
    } else if (scores.containsKey(user) && second(scores.get(user)) >= second(score)) {
      context.status(409).result("Refusing score with an earlier timestamp");
    } else {
      scores.put(user, score);
      scoresTaken.incrementAndGet();
    }
  }

  private static long second(JsonNode score) {
    return OffsetDateTime.parse(score.required("timestamp").asText()).toEpochSecond();
  }

  /** As in "72.0 of 120.0"; null if it has no score of theirs. */
  public String grade(String user) {
    JsonNode score = scores.get(user);
    return score == null || !score.has("scoreGiven")
        ? null
        : score.path("scoreGiven") + " of " + score.path("scoreMaximum");
  }

  @Override
  public void close() {
    server.stop();
  }
}
