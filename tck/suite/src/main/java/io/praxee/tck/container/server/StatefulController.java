package io.praxee.tck.container.server;

import io.praxee.tck.container.Tally;
import jakarta.ejb.LocalBean;
import jakarta.ejb.Stateful;

/** Payara would passivate it between two calls, which drops the fields of {@link Tally}. */
@Stateful(passivationCapable = false)
@LocalBean
public class StatefulController extends Tally implements Visits.Stateful {}
