package io.praxee.openapi.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.praxee.openapi.internal.tree.Trees;
import io.praxee.openapi.internal.tree.YamlText;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakingChangesTest {
  private static final String EARLIER =
      """
      paths:
        /books/{id}:
          put:
            deprecated: false
            parameters:
              - {name: id, in: path, required: true, schema: {type: integer, format: int64}}
              - {name: state, in: query, required: false, schema: {type: string, enum: [draft, live]}}
            requestBody:
              content: {application/json: {schema: {$ref: '#/components/schemas/Draft'}}}
            responses:
              '200':
                headers: {ETag: {required: true}}
                content: {application/xml: {schema: {$ref: '#/components/schemas/Book'}}}
              '404': {}
      components:
        schemas:
          Draft:
            type: object
            required: [title]
            properties:
              title: {type: string, maxLength: 200}
              note: {type: [string, 'null']}
              price: {type: number, minimum: 0}
              cover: {oneOf: [], discriminator: {mapping: {soft: '#/components/schemas/Soft'}}}
          Soft: {type: object, properties: {grams: {type: integer, maximum: 9}}}
          Book:
            type: object
            required: [isbn]
            properties:
              isbn: {type: string, minLength: 13}
              sequels: {type: array, items: {$ref: '#/components/schemas/Book'}}
              prequel: {anyOf: [{$ref: '#/components/schemas/Book'}, {type: 'null'}]}
      """;

  private static List<String> after(String old, String replacement) {
    assertThat(EARLIER).contains(old);
    return BreakingChanges.between(
        Trees.asObject(YamlText.read(EARLIER)),
        Trees.asObject(YamlText.read(EARLIER.replace(old, replacement))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      put: | post: | the route was removed
      '404': | '410': | status 404 was removed
      name: state | name: phase | query parameter "state" was removed
      required: false | required: true | query parameter "state" is newly required
      draft, live | live | query parameter "state" no longer takes "draft"
      int64 | int32 | path parameter "id" changed its format from int64 to int32
      required: [title] | required: [title, note] | payload /note is newly required
      note: | remark: | payload /note was removed
      [string, 'null'] | string | payload /note may no longer be null
      type: number | type: integer | payload /price changed its type from number to integer
      maxLength: 200 | maxLength: 100 | payload /title narrowed its maxLength from 200 to 100
      maxLength: 200 | pattern: a+ | payload /title must now match a+
      minimum: 0 | exclusiveMinimum: 0 | payload /price narrowed its exclusiveMinimum from 0 to 0
      soft: | hard: | payload /cover lost its variant soft
      maximum: 9 | maximum: 8 | payload /cover(soft)/grams narrowed its maximum from 9 to 8
      application/json | text/csv | payload is no longer taken as application/json
      isbn: { | code: { | response 200 /isbn was removed
      required: [isbn] | required: [] | response 200 /isbn may now be absent
      string, minLength | [string, 'null'], minLength | response 200 /isbn may now be null
      ETag | Age | response 200 lost its header ETag
      deprecated: false | security: [{token: []}] | authentication is newly required
      """)
  void namesTheChangeWithItsReason(String old, String replacement, String reason) {
    assertThat(after(old, replacement)).containsExactly("PUT /books/{id}: " + reason + ".");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id | key
      Draft | NewBook
      draft, live | draft, live, gone
      maxLength: 200 | maxLength: 300, minLength: 0
      required: [title] | required: []
      type: integer, maximum | type: number, maximum
      minLength: 13 | minLength: 14
      type: [string, 'null'] | type: string, nullable: true
      required: [isbn] | required: [isbn, sequels]
      deprecated: false | security: [{}, {token: []}]
      """)
  void acceptsWhatBreaksNobody(String old, String replacement) {
    assertThat(after(old, replacement)).isEmpty();
  }
}
