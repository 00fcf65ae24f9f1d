package pertinent.io.answer;

import static pertinent.io.text.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pertinent.io.text.BadInputException;
import pertinent.io.text.LineReader;
import pertinent.io.text.Weight;
import pertinent.oracle.WeightedGraph;

/** An answer that is being read: its lines, the graph that it is about, and the notes so far. */
public final class AnswerInput {
  private static final Pattern BLANK = Pattern.compile("[\\h,;]*+");
  private static final Pattern COMMENT_MARK = Pattern.compile("\\h*+[#%]++\\h*+");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\h*+#(N/A|[A-Z/0]++[!?])");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(?:^|[,;|\t])(\"[^,;|\t\"]*+)");

  final LineReader lines;
  final WeightedGraph<String> graph;
  final AnswerValues values;
  final LineGrammar grammar;
  final AnswerNotes notes;
  private final AnswerNotes filterNotes;

  /**
   * Prepares to read.
   *
   * @param markers what means "unreachable", besides {@code inf}, {@code Infinity} and {@code -1}
   * @param pattern picks the answer out of other output, as {@link AnswerFilter} says
   */
  public AnswerInput(
      LineReader text,
      WeightedGraph<String> graph,
      List<String> markers,
      @Nullable Pattern pattern) {
    this.graph = graph;
    filterNotes = new AnswerNotes(text.name());
    lines = pattern == null ? text : AnswerFilter.matches(text, pattern, filterNotes);
    values = new AnswerValues(graph, markers);
    grammar = new LineGrammar(values);
    notes = new AnswerNotes(lines.name());
  }

  /** Returns what was left out, and which reading was taken where there were two. */
  public List<String> notes() {
    return Stream.concat(filterNotes.all().stream(), notes.all().stream()).toList();
  }

  /** Reads a line of any length, since a whole answer may be on one; null at the end. */
  static @Nullable Line readLine(LineReader in) {
    if (in.peek() < 0) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (int c = in.read(); c >= 0 && c != '\n'; c = in.read()) {
      text.append((char) c);
    }
    return new Line(in.lineNumber(), text.toString());
  }

  /** Reads the next line that {@link #hasContent}; null at the end. */
  @Nullable Line next(Predicate<String> isData) {
    Line line = readLine(lines);
    while (line != null && !hasContent(line, isData)) {
      line = readLine(lines);
    }
    return line;
  }

  /** Reads all the lines that have content, where one that starts with a vertex is data. */
  List<Line> rest() {
    List<Line> rest = new ArrayList<>();
    for (Line line = next(this::startsWithVertex);
        line != null;
        line = next(this::startsWithVertex)) {
      rest.add(line);
    }
    return rest;
  }

  /** The line at which {@link LineReader#nextLine} has stopped. */
  Line current() {
    return new Line(lines.lineNumber(), lines.line());
  }

  /**
   * Whether a line is neither blank nor a comment. A vertex may be called {@code #java}, so a
   * marked line that passes the test is data. One that only looks like data is noted.
   */
  boolean hasContent(Line line, Predicate<String> isData) {
    Optional<String> comment = afterMark(line.text());
    if (comment.isEmpty()) {
      return !isBlank(line);
    } else if (isData.test(line.text())) {
      return true;
    } else if (mayBeData(line.text(), comment.get())) {
      notes.add(line.number(), "left out as a comment", line.text());
    }
    return false;
  }

  /** Reads on to the end of a row, if a line break is within the quotes of one of its cells. */
  Line withQuotedLines(Line row) {
    Matcher cell = OPEN_QUOTE.matcher(row.text());
    if (!hasOddQuotes(row) || !cell.find() || values.isVertex(cell.group(1))) {
      return row;
    }
    StringBuilder text = new StringBuilder(row.text());
    Line next;
    do {
      next = readLine(lines);
      if (next == null) {
        throw error(row.number(), "a quote is not closed");
      }
      notes.add(next.number(), "read as more of a cell in quotes", next.text());
      text.append(' ').append(next.text());
    } while (!hasOddQuotes(next));
    return new Line(row.number(), text.toString());
  }

  private static boolean hasOddQuotes(Line line) {
    return line.text().chars().filter(c -> c == '"').count() % 2 == 1;
  }

  boolean isBlank(Line line) {
    return BLANK.matcher(line.text()).matches() && !values.isVertex(line.text());
  }

  /** What follows the mark of a comment; empty if the line has none. */
  static Optional<String> afterMark(String line) {
    Matcher mark = COMMENT_MARK.matcher(line);
    return mark.lookingAt() ? Optional.of(line.substring(mark.end())) : Optional.empty();
  }

  /** Whether a list of vertices, or a row that starts with one, starts here. */
  boolean startsWithVertex(String line) {
    return grammar.list(line).stream().limit(1).anyMatch(it -> values.isVertex(it.text()));
  }

  /** A row whose first cell was damaged to {@code #REF!} or the like still ends like a row. */
  private boolean mayBeData(String line, String comment) {
    boolean markIsInAWord = line.endsWith("#" + comment) || line.endsWith("%" + comment);
    return hasKnownItem(line, markIsInAWord ? 2 : 1)
        || hasKnownItem(comment, 1)
        || SPREADSHEET_ERROR.matcher(line).lookingAt();
  }

  private boolean hasKnownItem(String text, int amongTheFirst) {
    return grammar.list(text).stream()
        .limit(amongTheFirst)
        .anyMatch(it -> values.isKnown(it.text()));
  }

  /** Returns infinity for "unreachable", and refuses what is no distance. */
  Number distance(long line, String text, boolean ofSource) {
    Number distance = values.distance(text, ofSource);
    if (distance == null) {
      throw error(
          line,
          quote(text)
              + " is not a distance; "
              + (Weight.looksLikeOne(text) || Weight.isGrouped(text)
                  ? "write it with a decimal point and no thousands separators"
                  : "if it means unreachable, name it with --unreachable"));
    }
    return distance;
  }

  /** Returns an id as the graph spells it, and refuses what is no vertex. */
  String vertex(long line, String text) {
    String id = values.id(text);
    if (graph.indexOf(id) < 0) {
      boolean fromOne = id.equals("0") && values.isVertex("1");
      throw error(
          line, "the graph has no vertex " + quote(text) + (fromOne ? "; its ids start at 1" : ""));
    }
    return id;
  }

  BadInputException error(long line, String cause) {
    return new BadInputException(lines.name(), line, cause);
  }

  BadInputException error(String cause) {
    return new BadInputException(lines.name(), cause);
  }
}
