io.praxee.cdi.internal.rest.PraxeeFeature
