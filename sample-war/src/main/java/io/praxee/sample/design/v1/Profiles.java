package io.praxee.sample.design.v1;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.sample.auth.RequiresAuthentication;
import jakarta.json.bind.annotation.JsonbNillable;
import org.jspecify.annotations.Nullable;

@Endpoint(version = "1")
@Doc("Users as others see them.")
@Responds(value = 404, doc = "There is no such user.")
public interface Profiles {
  @Route("GET /{username}")
  @Doc("Shows a profile.")
  ProfileEnvelope show(String username);

  @Route("POST /{username}/follow")
  @RequiresAuthentication
  @Doc("Follows a user.")
  ProfileEnvelope follow(String username);

  @Route("DELETE /{username}/follow")
  @RequiresAuthentication
  @Doc("Stops following a user.")
  ProfileEnvelope unfollow(String username);

  record ProfileEnvelope(Profile profile) {}

  @JsonbNillable
  record Profile(
      String username, @Nullable String bio, @Nullable String image, boolean following) {}
}
