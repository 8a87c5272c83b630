package io.praxee.views.internal.templates;

import io.praxee.views.TemplateEngine;

/** A template, with the file that it came from. */
public record Found(String file, PageFormat format, TemplateEngine.Template template) {}
