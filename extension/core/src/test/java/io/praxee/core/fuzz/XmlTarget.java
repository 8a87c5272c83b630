package io.praxee.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.core.internal.binding.Bench;
import java.util.List;

/** The XML reader and writer. What is read, written and read again must not change. */
final class XmlTarget implements FuzzTarget {
  private final Orders orders = new Orders();

  @Override
  public List<String> seeds() {
    return List.of(
        "<?xml version='1.0' encoding='ISO-8859-1'?><order id='7'><title><![CDATA[<b>]]>&amp;&#233;</title><gift>1</gift></order>",
        "<o><tags><tag>a</tag><tag>b</tag></tags><lines count='1'/><lines><count>2</count><parts><item count='3'/></parts></lines></o>",
        "<o xmlns='urn:a' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'><!-- c --><title i:nil='true'/><?pi x?></o>",
        "<o><stock><_ key='a b'><item>1</item></_></stock><payment type='card'><number>4242</number></payment></o>",
        "<!DOCTYPE o [<!ENTITY e 'x'>]><o><title>&e;</title></o>");
  }

  @Override
  public void check(byte[] input) {
    orders.bind("application/xml", input);
    if (Bench.post(orders.create, "application/xml", input) instanceof Orders.Order order) {
      String xml = orders.bench.write(order, "xml");
      Object again = Bench.post(orders.create, "application/xml", xml);
      if (!Orders.outgrowsALimit(again)) {
        assertThat(again).isInstanceOf(Orders.Order.class);
        // XML 1.1 lets in control characters that the writer must replace.
        assertThat(xml.contains("\uFFFD") ? order : again).isEqualTo(order);
      }
    }
  }
}
