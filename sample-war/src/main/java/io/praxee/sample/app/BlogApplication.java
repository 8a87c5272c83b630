package io.praxee.sample.app;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Switches Jakarta REST on. Praxee finds the controllers by itself. */
@ApplicationPath("/")
public class BlogApplication extends Application {}
