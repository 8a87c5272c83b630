package io.praxee.core.internal.lifecycle;

import io.praxee.core.internal.contract.ActionDraft;
import io.praxee.core.internal.support.Mistakes;
import io.praxee.core.internal.support.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The {@code only} and {@code except} of a declaration. A name is that of an action, alone or after
 * its endpoint's.
 */
record ActionFilter(String place, List<String> only, List<String> except) {
  static ActionFilter of(String place, String[] only, String[] except) {
    return new ActionFilter(place, List.of(only), List.of(except));
  }

  boolean covers(ActionDraft action) {
    return (only.isEmpty() || names(only, action)) && !names(except, action);
  }

  void reportUnknownNames(Collection<ActionDraft> actions, Mistakes mistakes) {
    Set<String> known =
        actions.stream().map(ActionDraft::name).collect(Collectors.toCollection(TreeSet::new));
    Stream.concat(only.stream(), except.stream())
        .filter(name -> actions.stream().noneMatch(action -> names(List.of(name), action)))
        .forEach(
            name ->
                mistakes.add(
                    place,
                    "there is no action \""
                        + name
                        + "\"."
                        + Suggestions.didYouMean(name, known)
                        + " Use one of "
                        + String.join(", ", known)
                        + "."));
  }

  private static boolean names(List<String> names, ActionDraft action) {
    return names.contains(action.name()) || names.contains(action.place());
  }
}
