package io.praxee.sample;

import static io.praxee.sample.BlogClient.PASSWORD;
import static io.praxee.sample.BlogClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.tck.support.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class UsersTest extends SampleTest {
  private Answer login(String email, String password) {
    return anyone.post(
        "/api/users/login", "{'user':{'email':'%s','password':'%s'}}".formatted(email, password));
  }

  @Test
  void aUserRegistersLogsInAndIsKnownByEitherToken() {
    Answer registered =
        anyone
            .post(
                "/api/users",
                "{'user':{'username':'Zoë','email':'Zoe@example.org','password':'pässword','extra':1}}")
            .expect(201);
    String user =
        json(
            "{'user':{'username':'Zoë','email':'Zoe@example.org','token':'%s','bio':null,'image':null}}");
    String first = registered.string("/user/token");
    registered.expectJson(user.formatted(first));

    String second = login("zoe@EXAMPLE.org", "pässword").expect(200).string("/user/token");
    assertThat(second).hasSize(43).isNotEqualTo(first);
    for (String token : List.of(first, second)) {
      anyone.withToken(token).get("/api/user").expect(200).expectJson(user.formatted(token));
    }
  }

  @Test
  void aWrongPasswordAndAnUnknownEmailLookAlike() {
    String refusal = login(writer().name() + "@example.org", "wrong").expect(401).text();
    login("nobody@example.org", PASSWORD).expect(401, refusal);
  }

  @ParameterizedTest
  @CsvSource({
    "GET,/user",
    "PUT,/user",
    "POST,/profiles/a/follow",
    "DELETE,/profiles/a/follow",
    "GET,/articles/feed",
    "POST,/articles",
    "PUT,/articles/a",
    "DELETE,/articles/a",
    "POST,/articles/a/comments",
    "DELETE,/articles/a/comments/1",
    "POST,/articles/a/favorite",
    "DELETE,/articles/a/favorite",
    "POST,/v2/articles",
    "PUT,/v2/articles/a",
    "DELETE,/v2/articles/a",
    "POST,/v2/articles/a/comments",
    "PUT,/v2/articles/a/comments/1",
    "DELETE,/v2/articles/a/comments/1"
  })
  void strangersAreTurnedAwayBeforeValidation(String verb, String path) {
    for (BlogClient stranger : List.of(anyone, anyone.withToken("made-up"))) {
      stranger
          .send(verb, "/api" + path, null, "")
          .expect(401)
          .expectHeader("WWW-Authenticate", "Token");
    }
  }

  @Test
  void invalidInputIs422WithEveryError() {
    Answer answer =
        anyone.post("/api/users", "{'user':{'username':' ','email':'no-at-sign'}}").expect(422);
    assertThat(answer.mediaType()).isEqualTo("application/json");
    assertThat(answer.strings("/errors/body"))
        .hasSize(3)
        .anyMatch(text -> text.contains("username"))
        .anyMatch(text -> text.contains("email"))
        .anyMatch(text -> text.contains("password"));
    assertThat(anyone.post("/api/users", "{'user':").expect(422).strings("/errors/body"))
        .hasSize(1);
  }

  @Test
  void aNameOrAnAddressIsGivenOnce() {
    String name = writer().name();
    assertThat(
            anyone
                .post(
                    "/api/users",
                    "{'user':{'username':'%s','email':'%1$s@EXAMPLE.org','password':'p'}}"
                        .formatted(name))
                .expect(422)
                .strings("/errors/body"))
        .containsExactly("username: Has already been taken.", "email: Has already been taken.");
    reader()
        .put("/api/user", "{'user':{'username':'%s','bio':'lost'}}".formatted(name))
        .expect(422);
    assertThat(reader().get("/api/user").text()).contains(reader().name()).doesNotContain("lost");
  }

  @Test
  void ofThreeWhoWantANameAtOnceOneGetsIt() {
    assertThat(
            atOnce(
                3,
                () ->
                    anyone.post(
                        "/api/users",
                        "{'user':{'username':'wanted','email':'wanted@example.org','password':'p'}}")))
        .containsExactlyInAnyOrder(201, 422, 422);
  }

  @Test
  void anUpdateChangesWhatIsSentAndNullClears() {
    BlogClient user = anyone.newUser();
    user.put(
            "/api/user",
            "{'user':{'bio':'Writes','image':'https://example.org/a.png','password':''}}")
        .expect(200);
    assertThat(
            user.put("/api/user", "{'user':{'username':'renamed'}}")
                .expect(200)
                .string("/user/bio"))
        .isEqualTo("Writes");
    user.put("/api/user", "{'user':{'bio':null}}").expect(200);
    user.put("/api/user", "{'user':{}}").expect(422);
    user.put("/api/user", "{'user':{'username':''}}").expect(422);
    anyone
        .get("/api/profiles/renamed")
        .expectJson(
            json(
                "{'profile':{'username':'renamed','bio':null,'image':'https://example.org/a.png','following':false}}"));
  }

  @Test
  void aNewPasswordEndsTheOtherLogins() {
    BlogClient user = anyone.newUser();
    String email = user.name() + "@example.org";
    BlogClient elsewhere = anyone.withToken(login(email, PASSWORD).string("/user/token"));
    user.put("/api/user", "{'user':{'password':'another'}}").expect(200);
    user.get("/api/user").expect(200);
    elsewhere.get("/api/user").expect(401);
    login(email, PASSWORD).expect(401);
    login(email, "another").expect(200);
  }

  @Test
  void followingIsRepeatableAndSeenByTheFollowerAlone() {
    String path = "/api/profiles/" + writer().name();
    String profile =
        json(
            "{'profile':{'username':'"
                + writer().name()
                + "','bio':null,'image':null,'following':%s}}");
    BlogClient reader = reader();
    assertThat(atOnce(3, () -> reader.post(path + "/follow"))).containsOnly(200);
    reader.post(path + "/follow").expectJson(profile.formatted(true));
    reader.get(path).expectJson(profile.formatted(true));
    anyone.get(path).expectJson(profile.formatted(false));
    reader.delete(path + "/follow").expectJson(profile.formatted(false));
    reader.get(path).expectJson(profile.formatted(false));
    anyone
        .get("/api/profiles/nobody")
        .expect(404)
        .expectJson(json("{'errors':{'body':['There is no such user.']}}"));
  }
}
