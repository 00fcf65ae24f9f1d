package pertinent.io.edges;

import static pertinent.io.text.BadInputException.quote;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pertinent.io.table.Row;
import pertinent.io.text.Weight;

/**
 * Reads the weights of a table, and watches their decimal marks. A comma is read as one, which is
 * safe only if no weight has a full stop, and something shows that 1,234 is not a thousand and
 * more.
 */
public final class TableWeights {
  private static final Pattern THOUSANDS = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final String GROUPS =
      "\\+?[1-9]\\d{0,2}([%s '\u00A0\u202F]\\d{3}){1,20}([%s]\\d+)?";

  private final Input in;
  private final char separator;
  private final Weight weight;

  /** 0 unless the user has chosen. */
  private final char namedMark;

  private final Pattern grouped;
  private boolean commaIsDecimal;
  private boolean stopIsDecimal;
  private boolean sawWhole;
  private boolean sawFinalZero;
  private @Nullable First comma;
  private @Nullable First stop;

  private record First(long line, String text) {}

  /** Each field is read into {@code weight}. */
  public TableWeights(Input in, char separator, Weight weight) {
    this.weight = weight;
    this.in = in;
    this.separator = separator;
    namedMark =
        in.isChosen(Interpretation.DECIMAL_POINT)
            ? '.'
            : in.isChosen(Interpretation.DECIMAL_COMMA) ? ',' : 0;
    grouped =
        Pattern.compile(namedMark == ',' ? GROUPS.formatted(".", ",") : GROUPS.formatted(",", "."));
    // Spreadsheets separate with semicolons just where the comma is the decimal mark.
    commaIsDecimal = separator == ';';
    stopIsDecimal = separator == ',';
  }

  /**
   * Returns a field's weight, which the next call overwrites.
   *
   * @throws IllegalArgumentException with the cause in the user's terms
   */
  public Weight read(Row row, int field) {
    if (namedMark != 0) {
      readWithNamedMark(row.field(field));
      return weight;
    }
    try {
      weight.parse(row.chars(), row.start(field), row.end(field), ',');
    } catch (NumberFormatException refused) {
      String advice =
          Weight.isGrouped(row.field(field))
              ? ", or name the decimal mark with --decimal-mark"
              : "";
      throw new IllegalArgumentException(refused.getMessage() + advice, refused);
    }
    if (weight.point() == 0) {
      sawWhole = true;
    } else {
      see(row, field);
    }
    return weight;
  }

  /** Refuses or points out the marks that the whole table has left in doubt. */
  public void finish() {
    if (comma != null && !commaIsDecimal) {
      throw in.error(
          comma.line(),
          "the comma in the weight %s could mark decimals or thousands; give %s for decimals, or %s for thousands"
              .formatted(
                  quote(comma.text()), Interpretation.DECIMAL_COMMA, Interpretation.DECIMAL_POINT));
    }
    // A program that prints 950 would not print 1.200 for 1.2.
    if (stop != null && !stopIsDecimal && (separator == ';' || (sawWhole && sawFinalZero))) {
      in.note(
          stop.line(),
          "the full stop in the weight %s was read as a decimal point (%s); if it marks thousands, give %s"
              .formatted(
                  quote(stop.text()), Interpretation.DECIMAL_POINT, Interpretation.DECIMAL_COMMA));
    }
  }

  private void readWithNamedMark(String text) {
    String plain =
        grouped.matcher(text).matches() ? text.replaceAll("[^\\d" + namedMark + "]", "") : text;
    weight.parse(plain.toCharArray(), 0, plain.length(), ',');
    if (weight.point() != 0 && weight.point() != namedMark) {
      throw new IllegalArgumentException(
          "the weight " + quote(text) + " has another decimal mark than --decimal-mark names");
    }
  }

  private void see(Row row, int field) {
    if (weight.point() == ',') {
      comma = comma == null ? new First(row.line(), row.field(field)) : comma;
      commaIsDecimal = commaIsDecimal || !THOUSANDS.matcher(row.field(field)).matches();
    } else {
      stop = stop == null ? new First(row.line(), row.field(field)) : stop;
      stopIsDecimal = stopIsDecimal || !THOUSANDS.matcher(row.field(field)).matches();
      sawFinalZero |= row.chars()[row.end(field) - 1] == '0';
    }
    if (comma != null && stop != null) {
      throw new IllegalArgumentException(
          "the weight %s on line %s has a comma and %s on line %s a full stop;"
                  .formatted(quote(comma.text()), comma.line(), quote(stop.text()), stop.line())
              + " use one decimal mark or, if the other marks thousands, name it with --decimal-mark");
    }
  }
}
