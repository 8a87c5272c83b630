package io.praxee.tck.views.site;

import io.praxee.views.Layout;

/** Hands down a layout and a folder. */
@Layout("admin")
public abstract class AdminController extends SteeredController {}
