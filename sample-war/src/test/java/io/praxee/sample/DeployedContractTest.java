package io.praxee.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.client.ClientOperation;
import io.praxee.model.ActionModel;
import io.praxee.sample.design.pages.Blog;
import io.praxee.sample.design.pages.Discussion;
import io.praxee.sample.design.pages.Editor;
import io.praxee.sample.design.v1.Comments;
import io.praxee.sample.design.v2.Exports;
import io.praxee.tck.support.Answer;
import io.praxee.testing.ContractCheck;
import io.praxee.testing.ContractCheck.Coverage;
import io.praxee.testing.PraxeeTest;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The contract check as a user who is logged in, against the WAR on the runtime under test. What
 * needs no login is left to {@link ContractTest}.
 */
@PraxeeTest
class DeployedContractTest extends SampleTest {
  private static final Pattern CSRF_TOKEN =
      Pattern.compile("name=\"authenticity_token\" value=\"([^\"]+)\"");

  private BlogClient user;
  private ContractCheck deployed;

  @BeforeEach
  void register(ContractCheck check) {
    user = anyone.newUser();
    deployed = check.against(user.client().root()).randomRequests(3);
  }

  @Test
  void theApiKeepsItsContractWithAUser() {
    Set<String> open = Set.of("register", "login");

    List<Coverage> coverage =
        withToken()
            .only(action -> !action.endpoint().versions().isEmpty())
            .only(action -> !open.contains(action.name()) && !isDownloadOfExport(action))
            .run();

    // An export is over before it can be cancelled.
    assertThat(unreached(coverage)).isSubsetOf("Exports.cancelOperation");
  }

  @Test
  void soDoesTheDownloadOfAnExport() {
    URI file =
        ClientOperation.of(user.api(Exports.class).create())
            .await(Duration.ofMinutes(1))
            .orElseThrow();
    String id = file.getPath().replaceFirst(".*/", "");

    assertThat(
            unreached(
                withToken().value("id", id).only(DeployedContractTest::isDownloadOfExport).run()))
        .isEmpty();
  }

  @Test
  void soDoThePagesWithASession() {
    String slug = publish(user, "Edited");
    long id =
        user.api(Comments.class).create(slug, new Comments.NewComment("Deleted")).comment().id();
    Answer form = http.get("/login");
    Answer loggedIn =
        http.request("POST", "/login")
            .header("Cookie", sessionOf(form))
            .header("X-CSRF-Token", tokenOf(form))
            .json(
                BlogClient.json(
                    "{'email':'%s@example.org','password':'%s'}"
                        .formatted(user.name(), BlogClient.PASSWORD)))
            .send()
            .expect(303);
    Answer editor =
        http.request("GET", "/editor").header("Cookie", sessionOf(loggedIn)).send().expect(200);
    Set<Class<?>> pages = Set.of(Blog.class, Discussion.class, Editor.class);

    List<Coverage> coverage =
        deployed
            .header("Cookie", sessionOf(loggedIn))
            .header("X-CSRF-Token", tokenOf(editor))
            .value("slug", slug)
            .value("id", String.valueOf(id))
            .only(action -> pages.contains(action.endpoint().type()))
            .run();

    assertThat(unreached(coverage)).isEmpty();
    // It was no redirect to the login page that counted as a success.
    anyone.get("/api/articles/" + slug).expect(404);
  }

  private ContractCheck withToken() {
    return deployed.header("Authorization", user.header("Authorization"));
  }

  private static boolean isDownloadOfExport(ActionModel action) {
    return action.endpoint().type() == Exports.class && action.name().equals("show");
  }

  private static List<String> unreached(List<Coverage> coverage) {
    return coverage.stream()
        .filter(each -> !each.reached())
        .map(each -> each.action().toString())
        .toList();
  }

  private static String sessionOf(Answer answer) {
    return answer.headers("Set-Cookie").stream()
        .map(cookie -> cookie.replaceFirst(";.*", ""))
        .filter(cookie -> cookie.matches("[^=]*session=.+"))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No session in " + answer));
  }

  private static String tokenOf(Answer page) {
    return CSRF_TOKEN.matcher(page.text()).results().findFirst().orElseThrow().group(1);
  }
}
