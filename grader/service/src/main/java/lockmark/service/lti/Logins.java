package lockmark.service.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.net.MalformedURLException;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.service.course.Refusal;
import lockmark.service.store.LmsRegistry;
import lockmark.service.store.Secrets;
import lockmark.service.store.Tickets;
import org.jspecify.annotations.Nullable;

/**
 * The two halves of an OpenID Connect login. The first sends the browser to the LMS with a state
 * and a nonce. The second takes the LMS's token only with that state, from that LMS, and with that
 * nonce.
 */
public final class Logins {
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int MOST_KEY_BYTES = 256 << 10;

  /** The browser goes to the address, and must come back with the state. */
  public record Begun(String address, String state) {}

  record Pending(String lms, String nonce) {}

  private final LmsRegistry registry;
  private final Tickets tickets;
  private final Clock clock;

  /** By their address. Each fetches again when it meets a key that it does not know. */
  private final Map<String, JWKSource<SecurityContext>> keys = new ConcurrentHashMap<>();

  Logins(LmsRegistry registry, Tickets tickets, Clock clock) {
    this.registry = registry;
    this.tickets = tickets;
    this.clock = clock;
  }

  /**
   * The first half, for the one registered LMS that fits.
   *
   * @param clientId null if the LMS sent none
   * @param hints the LMS's own, which go back to it unchanged
   */
  public Begun begin(
      String issuer, @Nullable String clientId, Map<String, String> hints, String launchUrl) {
    List<LmsRegistry.Lms> fitting =
        registry.all().stream()
            .filter(
                lms ->
                    lms.issuer().equals(issuer)
                        && (clientId == null || lms.clientId().equals(clientId)))
            .toList();
    if (fitting.size() != 1) {
      throw Refusal.forbidden(
          "the LMS "
              + issuer
              + (clientId == null ? "" : " with the client id " + clientId)
              + (fitting.isEmpty()
                  ? " is not registered on this server"
                  : " must send its client id"));
    }
    LmsRegistry.Lms lms = fitting.get(0);
    String nonce = Secrets.next();
    String state = tickets.issue(new Pending(lms.id(), nonce));
    Map<String, String> fields = new HashMap<>(hints);
    fields.putAll(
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
            lms.clientId(),
            "redirect_uri",
            launchUrl,
            "state",
            state,
            "nonce",
            nonce));
    return new Begun(SafeAddress.withQuery(lms.authUrl(), fields), state);
  }

  /** The caller has seen that this is the browser which was given the state. It works once. */
  public Launch finish(String state, String idToken) {
    Pending pending =
        tickets
            .redeem(state, Pending.class)
            .orElseThrow(
                () ->
                    Refusal.forbidden(
                        "this sign-in was used already, or is too old; open the link in your LMS again"));
    LmsRegistry.Lms lms =
        registry
            .withId(pending.lms())
            .orElseThrow(() -> Refusal.forbidden("this LMS is no longer registered"));
    var processor = new DefaultJWTProcessor<SecurityContext>();
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(
            JWSAlgorithm.RS256, keys.computeIfAbsent(lms.keysUrl(), Logins::keysAt)));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            lms.clientId(),
            new JWTClaimsSet.Builder().issuer(lms.issuer()).claim("nonce", pending.nonce()).build(),
            Set.of("exp", "iat")) {
          @Override
          protected Date currentTime() {
            return Date.from(clock.instant());
          }
        });
    try {
      JWTClaimsSet claims = processor.process(idToken, null);
      Object party = claims.getClaim("azp");
      if (party == null ? claims.getAudience().size() > 1 : !party.equals(lms.clientId())) {
        throw new BadJOSEException("its authorized party (azp) is not Lockmark");
      }
      return Launch.of(lms, Claims.JSON.valueToTree(claims.toJSONObject()));
    } catch (KeySourceException e) {
      throw new Refusal(502, "the LMS's keys could not be fetched: " + e.getMessage());
    } catch (ParseException | BadJOSEException | JOSEException e) {
      throw Refusal.forbidden("the LMS's token was refused: " + e.getMessage());
    }
  }

  private static JWKSource<SecurityContext> keysAt(String address) {
    try {
      return JWKSourceBuilder.<SecurityContext>create(
              URI.create(address).toURL(),
              new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MOST_KEY_BYTES))
          .refreshAheadCache(false)
          .build();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
