package io.praxee.tck.support;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** The {@code Application} of an archive that has none of its own. */
@ApplicationPath("/")
public class RootApplication extends Application {}
