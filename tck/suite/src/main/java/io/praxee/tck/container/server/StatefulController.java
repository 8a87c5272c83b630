package io.praxee.tck.container.server;

import io.praxee.tck.container.Tally;
import jakarta.ejb.LocalBean;
import jakarta.ejb.Stateful;

@Stateful
@LocalBean
public class StatefulController extends Tally implements Visits.Stateful {}
