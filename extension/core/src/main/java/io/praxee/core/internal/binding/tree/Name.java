package io.praxee.core.internal.binding.tree;

/**
 * A key, with its JSON form encoded beforehand.
 *
 * @param json the key in quotes, with its colon; nobody may change it
 */
@SuppressWarnings("ArrayRecordComponent") // The JIT takes only a record's fields for constants.
public record Name(String text, byte[] json) {}
