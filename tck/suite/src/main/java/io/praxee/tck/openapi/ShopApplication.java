package io.praxee.tck.openapi;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Puts one more prefix before the routes. */
@ApplicationPath("/shop")
public class ShopApplication extends Application {}
