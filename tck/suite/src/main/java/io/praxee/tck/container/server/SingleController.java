package io.praxee.tck.container.server;

import io.praxee.tck.container.Tally;
import jakarta.ejb.LocalBean;
import jakarta.ejb.Singleton;

@Singleton
@LocalBean
public class SingleController extends Tally implements Visits.Single {}
