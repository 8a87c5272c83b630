-- Entries as format 1 wrote them, with their end moved to the year 2200. Never change them: add a file for a new format.
INSERT INTO praxee_store (space, digest, content, expires) VALUES
  ('idempotency-keys', '1ca58d444f22978ce3033289fb06701f445e7c6eb7f60bcfda5211c2a4810425',
   '1;43:s1SzrsBjvarH0Min8X8PAKTZ1gWEq8iglsRAfYmoyH04:done5:whole3:20116:application/json28:eyJydW4iOjEsImFtb3VudCI6NX0=8:Location7:/paid/1', 7258118400000),
  ('operations', '44dade6fa9b7cca8e2e1b607932a208b897b04beb9bdeff3e27d9b5389db8ad8',
   '1;43:BkvlawhYcL_guGUj_rxtaguovaZQ5Kyy1mkguTaPf6M0:5:PT24H6:FAILED2:408:Waiting.0:0:3:40921:The books are closed.11:about:blank', 7258118400000),
  ('operations', 'fe110b33f3bf15100b6b22e8ab03cdf04984c6ee24f2503065e191daf46ce8c2',
   '1;43:nw3_lwMe4QKb48sR_KWSEBCt4JYfirfqncQMWPv2P4s0:5:PT24H9:SUCCEEDED3:1008:Waiting.0:9:/orders/7', 7258118400000),
  ('rate-limits-1', 'b860fb2142990c5dcbff812c68a068dbb86cc44e926ee8bf324dd15864d673df',
   '1', 7258118400000)
