package io.praxee.tck.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class FiltersTest extends FleetTest {
  @Deployment(testable = false)
  public static WebArchive war() {
    return application().build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      filters=(name=Gull)or(name=Tern) 1,4
      filters=(length=12)and(active=false)or(name=Gull) 1,2
      filters=((name=Gull)or(length=12))and(active=false) 2
      filters=name=Gull,or,Tern 1,4
      filters=(length:gt:10)and(length:le:20) 2,3,4,5
      filters=(built:ge:2018-09-01)and(built:lt:2022-11-01) 5,6
      filters=maker!! 5
      filters=maker.name!! 5
      filters=hull=WOOD,GLASS 2,3,5,6
      filters=hull!=WOOD,GLASS 1,4,7
      filters=tags=fast 1,4
      filters=(tags=fast)and(tags=sail) 1
      filters=tags!! 3,5,7
      filters=(tags!)or(id=7) 1,2,4,6,7
      filters=tagCount:gt:1 1,4
      filters=maker.boats.name=Tern 3,4,7
      filters=maker.boats.maker.country.code=NO 1,2,6
      filters=name=x%27+or+%271%27%3D%271,Gull 1
      order=hull,-id 6,3,7,4,1,5,2
      order=-tagCount 4,1,6,2,7,5,3
      sort=-active,name 1,3,6,4,5,2,7
      sort=-note 1,6,7,5,3,4,2
      """)
  @Tag("rule:filters-grammar")
  @Tag("rule:order-keys")
  @Tag("rule:sql-agrees")
  @Tag("rule:sql-mapping")
  void bothStoresGiveTheSameItems(String query, String expected) {
    for (String store : List.of("list", "sql")) {
      assertThat(ids(http.get("/" + store + "/boats/all?" + query)))
          .as(store)
          .isEqualTo(Stream.of(expected.split(",", -1)).map(Integer::valueOf).toList());
    }
  }

  @Test
  @Tag("rule:sql-where")
  void aFilterCannotWidenTheApplicationsCondition() {
    assertThat(ids(http.get("/sql/boats/by/1?filters=(id=1)or(id=3)"))).containsExactly(1);
  }

  @Test
  @Tag("rule:filters-allowed")
  void anUnescapedAmpersandDropsNoCondition() {
    assertThat(refusal("/list/boats?filters=length=12&active=true", "/filters", "malformed"))
        .contains("%26");
    assertThat(ids(http.get("/list/boats?filters=length=12&utm=1"))).containsExactly(2, 3, 4);
  }

  @Test
  @Tag("rule:filters-values")
  void aDayStandsForItsFirstMomentWhereThatIsUnambiguous() {
    http.get("/sailors/roster?fields=name&filters=(joined:ge:2024-01-02)and(joined:lt:2024-01-03)")
        .expectJson("{\"ship\":\"Gull\",\"crew\":[{\"name\":\"S1\"}]}");
    refusal("/sailors/roster?filters=joined:le:2024-01-02", "/filters", "type");
    assertThat(
            http.get("/sailors/roster?filters=joined=2024-01-02T13:00:00%2B01:00")
                .string("/crew/0/name"))
        .isEqualTo("S1");
  }

  @Test
  @Tag("rule:filters-allowed")
  void nothingIsAllowedUnlessTheContractSaysSo() {
    assertThat(refusal("/sailors?filters=name=S1", "/filters", "not_allowed"))
        .endsWith("None is allowed.");
    refusal("/sailors?order=name", "/order", "not_allowed");
    refusal("/list/boats?order=name&sort=id", "/sort", "conflict");
  }
}
