package lockmark.service.lti;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import lockmark.service.store.LmsRegistry;

/** The key with which Lockmark signs what it sends to an LMS. All its servers share it. */
public final class ToolKey {
  private static final Duration LIFE = Duration.ofMinutes(5);

  /** Moodle and Canvas refuse a token from the future, and their clocks may be behind ours. */
  private static final Duration SKEW = Duration.ofSeconds(10);

  private final LmsRegistry registry;
  private final Clock clock;

  ToolKey(LmsRegistry registry, Clock clock) {
    this.registry = registry;
    this.clock = clock;
  }

  private RSAKey key() {
    try {
      return RSAKey.parse(registry.key(ToolKey::generate));
    } catch (ParseException e) {
      throw new IllegalStateException("the stored key is damaged", e);
    }
  }

  private static String generate() {
    try {
      return new RSAKeyGenerator(2048)
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .keyIDFromThumbprint(true)
          .generate()
          .toJSONString();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  /** As a JSON Web Key Set. */
  public Map<String, Object> publicKeys() {
    return new JWKSet(key().toPublicJWK()).toJSONObject();
  }

  /** Adds the times and an id. */
  String sign(JWTClaimsSet.Builder claims) {
    RSAKey key = key();
    Instant now = clock.instant();
    var token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256)
                .type(JOSEObjectType.JWT)
                .keyID(key.getKeyID())
                .build(),
            claims
                .issueTime(Date.from(now.minus(SKEW)))
                .expirationTime(Date.from(now.plus(LIFE)))
                .jwtID(UUID.randomUUID().toString())
                .build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    return token.serialize();
  }
}
