package io.praxee.tck.microprofile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.praxee.tck.support.Answer;
import io.praxee.tck.support.Deployed;
import io.praxee.tck.support.Server;
import io.praxee.tck.support.TckTest;
import io.praxee.tck.support.War;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.Base64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("rule:jwt")
public class JwtTest extends TckTest {
  @Test
  void theGroupsOfAVerifiedTokenAreTheCallersRoles() throws GeneralSecurityException {
    require(Server.Capability.JWT);
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    KeyPair keys = generator.generateKeyPair();
    String staff = token("staff", keys);

    try (Deployed payroll =
        deploy(
            War.of(Payroll.class)
                .property("mp.jwt.verify.issuer", "tck")
                .property(
                    "mp.jwt.verify.publickey",
                    Base64.getEncoder().encodeToString(keys.getPublic().getEncoded())))) {
      get(payroll, "/mine", staff).expect(200, "ana by tck");
      get(payroll, "/all", staff).expectProblem(403);
      get(payroll, "/all", token("boss", keys)).expect(200, "all");
      get(payroll, "/mine", token("staff", generator.generateKeyPair())).expect(401);
      payroll
          .http()
          .get("/salaries/mine")
          .expectProblem(401)
          .expectHeader("WWW-Authenticate", "Bearer");
      payroll.http().get("/salaries/payday").expect(200, "Friday");
    }
  }

  private static Answer get(Deployed payroll, String path, String token) {
    return payroll
        .http()
        .request("GET", "/salaries" + path)
        .header("Authorization", "Bearer " + token)
        .send();
  }

  private static String token(String group, KeyPair keys) throws GeneralSecurityException {
    long now = Instant.now().getEpochSecond();
    String claims =
        "{\"iss\":\"tck\",\"jti\":\"1\",\"sub\":\"ana\",\"upn\":\"ana\",\"groups\":[\"%s\"],\"iat\":%d,\"exp\":%d}"
            .formatted(group, now, now + 3600);
    String signed =
        encode("{\"alg\":\"RS256\",\"typ\":\"JWT\"}".getBytes(UTF_8))
            + "."
            + encode(claims.getBytes(UTF_8));
    Signature signature = Signature.getInstance("SHA256withRSA");
    signature.initSign(keys.getPrivate());
    signature.update(signed.getBytes(UTF_8));
    return signed + "." + encode(signature.sign());
  }

  private static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
