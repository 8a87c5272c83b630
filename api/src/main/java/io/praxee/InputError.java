package io.praxee;

/**
 * One thing that is wrong with a request.
 *
 * @param in the part of the request
 * @param pointer a JSON Pointer in wire names, empty for the whole part
 * @param code a stable word for programs, such as {@code required}
 * @param detail a sentence for people
 */
public record InputError(In in, String pointer, String code, String detail) {}
