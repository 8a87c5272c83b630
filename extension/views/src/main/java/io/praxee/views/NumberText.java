package io.praxee.views;

import io.praxee.views.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a number as the page's locale does: set options, then ask for one of the forms. Null gives
 * null, and text that is no number stays as it is.
 *
 * <pre>{@code
 * view.number(price).precision(0).currency()
 * }</pre>
 */
public final class NumberText {
  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,1000}(\\.\\d{1,1000})?");
  private static final Pattern AMOUNT = Pattern.compile("\\d[\\d.,]*");
  private static final Pattern PLACEHOLDER = Pattern.compile("%[nu]");

  private final @Nullable String given;
  private final @Nullable BigDecimal number;
  private final Words words;
  private final DecimalFormatSymbols symbols;
  private @Nullable Integer precision;
  private @Nullable Boolean significant;
  private @Nullable Boolean stripZeros;
  private @Nullable String separator;
  private @Nullable String delimiter;
  private @Nullable String pattern;
  private @Nullable String negativePattern;
  private @Nullable List<String> units;
  private RoundingMode rounding = RoundingMode.HALF_UP;

  NumberText(@Nullable Object value, Words words) {
    this.words = words;
    symbols = DecimalFormatSymbols.getInstance(words.locale());
    given = value == null ? null : plain(value);
    number = given != null && DECIMAL.matcher(given).matches() ? new BigDecimal(given) : null;
  }

  private static String plain(Object value) {
    boolean floating =
        (value instanceof Double || value instanceof Float)
            && Double.isFinite(((Number) value).doubleValue());
    if (floating || value instanceof BigDecimal) {
      BigDecimal exact = new BigDecimal(value.toString());
      // An exponent could ask for a billion zeros.
      return Math.abs((long) exact.scale()) > 1000 ? exact.toString() : exact.toPlainString();
    }
    return value.toString().strip();
  }

  /** Sets the number of decimals, or of significant digits. */
  public NumberText precision(int digits) {
    precision = digits;
    return this;
  }

  /** Sets whether the precision counts all digits. It does in {@link #human} and {@link #size}. */
  public NumberText significant(boolean significant) {
    this.significant = significant;
    return this;
  }

  /** Sets whether a fraction's final zeros go. They do in {@link #human} and {@link #size}. */
  public NumberText stripZeros(boolean strip) {
    stripZeros = strip;
    return this;
  }

  /** Sets what stands before the fraction. */
  public NumberText separator(String separator) {
    this.separator = separator;
    return this;
  }

  /** Sets what stands between thousands. */
  public NumberText delimiter(String delimiter) {
    this.delimiter = delimiter;
    return this;
  }

  /** Sets how to round; by default half up. */
  public NumberText rounding(RoundingMode mode) {
    rounding = mode;
    return this;
  }

  /** Sets where the number, {@code %n}, and the unit, {@code %u}, stand. */
  public NumberText pattern(String pattern) {
    this.pattern = pattern;
    return this;
  }

  /** Sets the pattern of amounts below zero, such as {@code (%u%n)}. */
  public NumberText negativePattern(String pattern) {
    negativePattern = pattern;
    return this;
  }

  /** Sets the currency's symbol, or the names of the units from 1 upwards. */
  public NumberText units(String first, String... larger) {
    units = Stream.concat(Stream.of(first), Stream.of(larger)).toList();
    return this;
  }

  /** Refuses text that is no number, with an {@link IllegalArgumentException}. */
  public NumberText strict() {
    if (given != null && number == null) {
      throw new IllegalArgumentException("The value is no number.");
    }
    return this;
  }

  /** Returns {@code 1,234.5}: grouped, and not rounded. */
  public @Nullable String delimited() {
    return given == null || number == null ? given : punctuated(given, grouping());
  }

  /** Returns {@code 1234.500}, by default with three decimals. */
  public @Nullable String rounded() {
    return number == null ? given : punctuated(round(number, 3, false).toPlainString(), "");
  }

  /** Returns {@code 12.500%} for 12.5. */
  public @Nullable String percentage() {
    return number == null
        ? given
        : signed(round(number, 3, false), "", "", NumberFormat.getPercentInstance(words.locale()));
  }

  /** Returns an amount in the currency of the locale's country, or in US dollars if it has none. */
  public @Nullable String currency() {
    String code = symbols.getInternationalCurrencySymbol();
    return currency(code.equals("XXX") ? "USD" : code);
  }

  /** Returns an amount in the currency with that ISO 4217 code. */
  public @Nullable String currency(String code) {
    Currency currency = Currency.getInstance(code);
    String unit = units == null ? currency.getSymbol(words.locale()) : units.get(0);
    symbols.setCurrencySymbol(unit);
    NumberFormat local = NumberFormat.getCurrencyInstance(words.locale());
    if (local instanceof DecimalFormat decimal) {
      decimal.setDecimalFormatSymbols(symbols);
    }
    if (number == null) {
      return given != null && AMOUNT.matcher(given).matches()
          ? arranged(given, false, unit, local)
          : given;
    }
    return signed(
        round(number, Math.max(0, currency.getDefaultFractionDigits()), false),
        grouping(),
        unit,
        local);
  }

  /** Returns {@code 1.23 Million}. */
  public @Nullable String human() {
    return number == null ? given : scaled(number, 1000, names("number.units"));
  }

  /** Returns a number of bytes as {@code 1.21 KB}, in steps of 1024. */
  public @Nullable String size() {
    if (number == null) {
      return given;
    }
    List<String> names = names("number.size-units");
    BigDecimal bytes = number.setScale(0, RoundingMode.DOWN);
    if (bytes.abs().compareTo(BigDecimal.valueOf(1024)) >= 0) {
      return scaled(bytes, 1024, names);
    }
    return withUnit(
        bytes,
        units == null && bytes.abs().intValue() == 1 ? words.get("number.byte") : names.get(0));
  }

  private List<String> names(String key) {
    return units != null ? units : List.of(words.get(key).split(",", -1));
  }

  private String scaled(BigDecimal value, int base, List<String> names) {
    BigDecimal step = BigDecimal.valueOf(base);
    BigDecimal amount = value;
    int unit = 0;
    // What would be shown as a whole step takes the next unit.
    while (unit < names.size() - 1
        && round(amount, 3, true)
                .abs()
                .max(base == 1024 ? amount.abs().setScale(0, rounding) : amount.abs())
                .compareTo(step)
            >= 0) {
      amount = amount.divide(step, MathContext.DECIMAL128);
      unit++;
    }
    return withUnit(round(amount, 3, true), names.get(unit));
  }

  private String withUnit(BigDecimal amount, String unit) {
    return filled(pattern == null ? "%n %u" : pattern, punctuated(amount.toPlainString(), ""), unit)
        .strip();
  }

  private BigDecimal round(BigDecimal value, int usualPrecision, boolean brief) {
    int digits = precision == null ? usualPrecision : precision;
    BigDecimal rounded;
    if (digits > 0 && (significant == null ? brief : significant)) {
      BigDecimal leading = value.round(new MathContext(digits, rounding));
      int whole = leading.signum() == 0 ? 1 : leading.precision() - leading.scale();
      rounded = leading.setScale(Math.max(0, digits - whole), rounding);
    } else {
      rounded = value.setScale(digits, rounding);
    }
    return (stripZeros == null ? brief : stripZeros) ? rounded.stripTrailingZeros() : rounded;
  }

  private String signed(BigDecimal amount, String usualDelimiter, String unit, NumberFormat local) {
    return arranged(
        punctuated(amount.abs().toPlainString(), usualDelimiter), amount.signum() < 0, unit, local);
  }

  private String arranged(String digits, boolean negative, String unit, NumberFormat local) {
    if (negative && negativePattern != null) {
      return filled(negativePattern, digits, unit);
    }
    if (pattern == null && local instanceof DecimalFormat usual) {
      return negative
          ? usual.getNegativePrefix() + digits + usual.getNegativeSuffix()
          : usual.getPositivePrefix() + digits + usual.getPositiveSuffix();
    }
    return (negative ? "-" : "") + filled(pattern == null ? "%u%n" : pattern, digits, unit);
  }

  private static String filled(String pattern, String digits, String unit) {
    return PLACEHOLDER
        .matcher(pattern)
        .replaceAll(found -> Matcher.quoteReplacement(found.group().equals("%n") ? digits : unit));
  }

  private String grouping() {
    return String.valueOf(symbols.getGroupingSeparator());
  }

  private String punctuated(String plain, String usualDelimiter) {
    StringBuilder text = new StringBuilder(plain);
    int point = plain.indexOf('.');
    if (point >= 0) {
      text.replace(
          point,
          point + 1,
          separator == null ? String.valueOf(symbols.getDecimalSeparator()) : separator);
    }
    for (int i = (point < 0 ? plain.length() : point) - 3;
        i > (plain.startsWith("-") ? 1 : 0);
        i -= 3) {
      text.insert(i, delimiter == null ? usualDelimiter : delimiter);
    }
    return text.toString();
  }
}
