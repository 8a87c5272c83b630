package io.praxee.sample.design.v1;

import io.praxee.Doc;
import io.praxee.Endpoint;
import io.praxee.Payload;
import io.praxee.Responds;
import io.praxee.Route;
import io.praxee.Status;
import io.praxee.sample.auth.RequiresAuthentication;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

@Endpoint(version = "1")
@Doc("Accounts, and the tokens that stand for them.")
public interface Users {
  @Route("POST /")
  @Status(201)
  @RequiresAuthentication(false)
  @Doc("Opens an account.")
  UserEnvelope register(@Payload(root = "user") NewUser user);

  @Route("POST /login")
  @RequiresAuthentication(false)
  @Responds(value = 401, doc = "The email or the password is wrong.")
  @Doc("Issues a token.")
  UserEnvelope login(@Payload(root = "user") Credentials user);

  @Route("GET //user")
  @RequiresAuthentication
  @Doc("The caller's account.")
  UserEnvelope current();

  @Route("PUT //user")
  @RequiresAuthentication
  @Doc("Changes the attributes that are sent, of which there must be one.")
  UserEnvelope update(@Payload(root = "user") UserChanges user);

  record UserEnvelope(User user) {}

  @JsonbNillable
  record User(
      String email, String token, String username, @Nullable String bio, @Nullable String image) {}

  record NewUser(
      @NotBlank @Size(max = 100) String username,
      @NotBlank @Email @Size(max = 254) String email,
      @NotEmpty @Size(max = 1_000) String password) {}

  record Credentials(@NotBlank String email, @NotEmpty @Size(max = 1_000) String password) {}

  record UserChanges(
      @NotBlank @Size(max = 100) @Nullable String username,
      @NotBlank @Email @Size(max = 254) @Nullable String email,
      @Doc("A new one ends all other logins. Empty keeps the old one.") @Size(max = 1_000)
          @Nullable String password,
      @Size(max = 2_000) @Nullable String bio,
      @Size(max = 2_000) @Nullable String image) {}
}
