package io.praxee.web.internal;

import io.praxee.web.internal.auth.Nonces;
import io.praxee.web.internal.cookies.CookieJar;
import io.praxee.web.internal.events.OpenStreams;
import io.praxee.web.internal.forms.CsrfCheck;
import io.praxee.web.internal.forms.MethodOverride;
import io.praxee.web.internal.log.RequestLog;
import io.praxee.web.internal.pages.ErrorPages;
import io.praxee.web.internal.pages.ForcedHttps;
import io.praxee.web.internal.pages.HealthController;
import io.praxee.web.internal.pages.RedirectTargets;
import io.praxee.web.internal.session.RequestFlash;
import io.praxee.web.internal.session.Sessions;
import java.util.List;
import java.util.Map;

/** The settings under {@code praxee.web}. */
public record WebSettings(
    CookieJar.Settings cookies,
    Sessions.Settings session,
    RequestFlash.Settings flash,
    CsrfCheck.Settings csrf,
    MethodOverride.Settings methodOverride,
    Nonces.Settings digest,
    RedirectTargets.Settings redirects,
    OpenStreams.Settings events,
    RequestLog.Settings log,
    ForcedHttps.Settings https,
    ErrorPages.Settings pages,
    HealthController.Settings health) {
  /** Returns the keys of the durations that must be a second or more, and are not. */
  List<String> tooShort() {
    return Map.of(
            "session.idle-timeout", session.idleTimeout(),
            "session.lifetime", session.lifetime(),
            "flash.lifetime", flash.lifetime(),
            "digest.nonce-lifetime", digest.nonceLifetime(),
            "events.write-timeout", events.writeTimeout())
        .entrySet()
        .stream()
        .filter(setting -> setting.getValue().toSeconds() < 1)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
