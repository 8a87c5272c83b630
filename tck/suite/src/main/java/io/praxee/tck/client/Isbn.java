package io.praxee.tck.client;

import io.praxee.Converter;
import jakarta.enterprise.context.ApplicationScoped;

/** A type that only a converter makes a scalar. */
public record Isbn(long digits) {
  /** Writes it with a prefix. */
  @ApplicationScoped
  public static class Text implements Converter<Isbn> {
    @Override
    public Isbn parse(String text) {
      return new Isbn(Long.parseLong(text.substring("isbn:".length())));
    }

    @Override
    public String format(Isbn isbn) {
      return "isbn:" + isbn.digits();
    }
  }
}
