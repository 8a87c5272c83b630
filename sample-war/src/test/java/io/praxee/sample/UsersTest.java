package io.praxee.sample;

import static io.praxee.sample.BlogClient.PASSWORD;
import static io.praxee.sample.BlogClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.sample.design.v1.Profiles;
import io.praxee.sample.design.v1.Profiles.Profile;
import io.praxee.sample.design.v1.RealWorldErrors.Failure;
import io.praxee.sample.design.v1.Users;
import io.praxee.sample.design.v1.Users.Credentials;
import io.praxee.sample.design.v1.Users.NewUser;
import io.praxee.sample.design.v1.Users.User;
import io.praxee.sample.design.v1.Users.UserChanges;
import io.praxee.tck.support.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class UsersTest extends SampleTest {
  private String login(String email, String password) {
    return anyone.api(Users.class).login(new Credentials(email, password)).user().token();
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

    String second = login("zoe@EXAMPLE.org", "pässword");
    assertThat(second).hasSize(43).isNotEqualTo(first);
    for (String token : List.of(first, second)) {
      anyone.withToken(token).get("/api/user").expect(200).expectJson(user.formatted(token));
    }
  }

  @Test
  void aWrongPasswordAndAnUnknownEmailLookAlike() {
    String known = writer().name() + "@example.org";
    assertThat(refused(401, () -> login(known, "wrong")).body(Failure.class))
        .isEqualTo(refused(401, () -> login("nobody@example.org", PASSWORD)).body(Failure.class));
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
            complaints(
                () ->
                    anyone
                        .api(Users.class)
                        .register(new NewUser(name, name + "@EXAMPLE.org", "p"))))
        .containsExactly("username: Has already been taken.", "email: Has already been taken.");
    Users users = reader().api(Users.class);
    User before = users.current().user();
    refused(422, () -> users.update(new UserChanges(name, null, null, "lost", null)));
    assertThat(users.current().user()).isEqualTo(before);
  }

  @Test
  void ofThreeWhoWantANameAtOnceOneGetsIt() {
    NewUser wanted = new NewUser("wanted", "wanted@example.org", "p");
    assertThat(atOnce(3, anyone, Users.class, users -> users.register(wanted)))
        .containsExactlyInAnyOrder(201, 422, 422);
  }

  @Test
  void anUpdateChangesWhatIsSentAndNullClears() {
    BlogClient user = anyone.newUser();
    Users users = user.api(Users.class);
    String image = "https://example.org/a.png";
    users.update(new UserChanges(null, null, "", "Writes", image));
    assertThat(users.update(new UserChanges("renamed", null, null, null, null)).user().bio())
        .isEqualTo("Writes");
    // The typed client leaves a null out.
    user.put("/api/user", "{'user':{'bio':null}}").expect(200);
    refused(422, () -> users.update(new UserChanges(null, null, null, null, null)));
    refused(422, () -> users.update(new UserChanges("", null, null, null, null)));
    anyone
        .get("/api/profiles/renamed")
        .expectJson(
            json(
                "{'profile':{'username':'renamed','bio':null,'image':'%s','following':false}}"
                    .formatted(image)));
  }

  @Test
  void aNewPasswordEndsTheOtherLogins() {
    BlogClient user = anyone.newUser();
    String email = user.name() + "@example.org";
    Users here = user.api(Users.class);
    Users elsewhere = anyone.withToken(login(email, PASSWORD)).api(Users.class);
    here.update(new UserChanges(null, null, "another", null, null));
    assertThat(here.current().user().email()).isEqualTo(email);
    refused(401, elsewhere::current);
    refused(401, () -> login(email, PASSWORD));
    assertThat(login(email, "another")).isNotEmpty();
  }

  @Test
  void followingIsRepeatableAndSeenByTheFollowerAlone() {
    String name = writer().name();
    Profile followed = new Profile(name, null, null, true);
    Profile unfollowed = new Profile(name, null, null, false);
    Profiles asReader = reader().api(Profiles.class);
    assertThat(atOnce(3, reader(), Profiles.class, profiles -> profiles.follow(name)))
        .containsOnly(200);
    assertThat(asReader.follow(name).profile()).isEqualTo(followed);
    assertThat(asReader.show(name).profile()).isEqualTo(followed);
    assertThat(anyone.api(Profiles.class).show(name).profile()).isEqualTo(unfollowed);
    assertThat(asReader.unfollow(name).profile()).isEqualTo(unfollowed);
    assertThat(asReader.show(name).profile()).isEqualTo(unfollowed);
    assertThat(refused(404, () -> asReader.show("nobody")).body(Failure.class).errors().body())
        .containsExactly("There is no such user.");
  }
}
