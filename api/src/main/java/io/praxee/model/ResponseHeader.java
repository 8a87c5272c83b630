package io.praxee.model;

/**
 * A header of a declared response.
 *
 * @param name its name
 * @param required whether the response always has it
 * @param pattern a regular expression for its whole value, or empty text
 * @param description Markdown, or empty text
 */
public record ResponseHeader(String name, boolean required, String pattern, String description) {}
