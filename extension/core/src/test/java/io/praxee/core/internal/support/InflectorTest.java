package io.praxee.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InflectorTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      Invoice, invoice
      APIKey, api_key
      UserID, user_id
      OAuthToken, o_auth_token
      OAuth2Client, o_auth2_client
      Base64URLEncoder, base64_url_encoder
      Top10List, top10_list
      X509Cert, x509_cert
      IPv6Address, ipv6_address
      iPhoneCase, i_phone_case
      SKU, sku
      already_snake, already_snake
      CaféMenu, café_menu
      MenuÉté, menu_été
      """)
  void namesBecomeSnakeCase(String name, String snake) {
    assertThat(Inflector.snakeCase(name)).isEqualTo(snake);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      journeys, journey
      mailing_addresses, mailing_address
      mailing_address, mailing_address
      batches, batch
      caches, cache
      cookies, cookie
      book_shelves, book_shelf
      archives, archive
      drives, drive
      sales_people, sales_person
      grandchildren, grandchild
      order_statuses, order_status
      databases, database
      risk_analyses, risk_analysis
      search_indices, search_index
      company_news, company_news
      time_series, time_series
      licenses, license
      slices, slice
      APIs, API
      """)
  void theLastWordBecomesSingular(String plural, String singular) {
    assertThat(Inflector.singular(plural)).isEqualTo(singular);
  }
}
