package io.praxee.model;

import java.util.List;

/**
 * A stage of an action, with the names of its callbacks in the order in which they start.
 *
 * @param name the stage's name
 * @param depth how many stages enclose it
 * @param before the callbacks before it
 * @param around the callbacks that wrap it
 * @param after the callbacks after it
 */
public record StageModel(
    String name, int depth, List<String> before, List<String> around, List<String> after) {}
