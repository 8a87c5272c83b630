package io.praxee.tck.input;

import io.praxee.Converter;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** A type that is read by a converter. */
public record Isbn(String digits) {
  @ApplicationScoped
  public static class Text implements Converter<Isbn> {
    @Override
    public Isbn parse(String text) {
      String digits = text.replace("-", "");
      if (!digits.matches("[0-9]{13}")) {
        throw new IllegalStateException("A secret of the converter");
      }
      return new Isbn(digits);
    }

    @Override
    public String format(Isbn isbn) {
      return isbn.digits();
    }

    @Override
    public Optional<String> expected() {
      return Optional.of("an ISBN of 13 digits");
    }
  }
}
