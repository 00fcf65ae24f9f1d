package pertinent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static pertinent.io.Reading.expand;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, / ends a line and ~ is a tab. */
class EdgeListTest {
  private final Reading reading = new Reading();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0 1 5/1 2 0.25                              | 0>1:5;1>2:0.25
      `# SNAP/# FromNodeId~ToNodeId/30~14//14~7`  | 14>7:1;30>14:1
      0 1 5 # a remark/% another/1 2 6            | 0>1:5;1>2:6
      from to weight/0 1 5                        | 0>1:5
      My roads//weight to from/5 1 0              | 0>1:5
      u v/0 1                                     | 0>1:1
      u v/v w                                     | u>v:1;v>w:1
      u v 3/x y 4                                 | u>v:3;x>y:4
      source target 3/x y 4                       | source>target:3;x>y:4
      the cat/sat on/from to                      | from>to:1;sat>on:1;the>cat:1
      c d 1/p q 2/a b 3                           | a>b:3;c>d:1;p>q:2
      "New York" Boston 3/Boston "a  b" 4         | Boston>a  b:4;New York>Boston:3
      New York~Boston~3                           | New York>Boston:3
      0 1~3/1 2~4                                 | 0>1:3;1>2:4
      0,0 0,1 5/0,1 1,1 6                         | 0,0>0,1:5;0,1>1,1:6
      0 1 1,5/1 2 2                               | 0>1:1.5;1>2:2
      "#a" b 1/"# c" b 2                          | `# c>b:2;#a>b:1`
      3 2/3 1 5/2 3 6                             | 2>3:6;3>1:5
      007 7 1                                     | 007>7:1
      % sym unweighted/% 2 3 3/1 2/2 3            | 1>2:1;2>1:1;2>3:1;3>2:1
      % asym posweighted/1 2~4~1082040961         | 1>2:4
      3 2/0 1 5/1 2 6                             | 0>1:5;1>2:6
      """)
  void reads(String text, String edges) {
    assertThat(reading.edges(expand(text))).containsExactly(edges.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                               | 0 | the file is empty
      `# nothing/`                     | 1 | no edges
      0 1 5/1 2                        | 2 | the weight is missing
      0 1/1 2/2 3 5                    | 3 | expected 2 fields, as on line 1, but found 3
      0 1/1 2 5                        | 1 | either the weight is missing
      0 1 5/1                          | 2 | expected 3 fields
      0                                | 0 | no format was recognised
      0/1/0/2                          | 0 | no format was recognised
      0 1 NaN/1 2 3                    | 1 | not a finite number
      a b oops/c d 3                   | 1 | 'oops' is not a number
      0 1 5 99                         | 1 | --columns
      from to year/0 1 1999            | 1 | 'from', 'to', 'year'
      0 1 1,234/1 2 7                  | 1 | decimals or thousands
      "New York Boston 3               | 1 | a quote is not closed
      3 3/0 1 5/1 2 6                  | 1 | announces 3 edges
      `# Nodes: 3 Edges: 3/0 1/1 2`    | 3 | only 2; is it truncated?
      % sym unweighted/% 1 3 3/1 2/2 3 | 4 | has more
      % bip unweighted/1 1             | 1 | bipartite
      """)
  void refuses(String text, int line, String cause) {
    reading.refuses(expand(text), line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      left right strength/0 1 5          | line 1: this line was read as a header
      1 2 5/2.0 3 5                      | '2.0' and '2' were read as different vertices
      Bonn a/b BONN                      | 'BONN' and 'Bonn' were read as different vertices
      Bonn a/b \uFF22onn.                | and 'Bonn' were read as different vertices
      % sym weighted/1 2 3               | ratings
      My graph//0 1 5                    | line 1: this line was read as a title
      `# Undirected graph: x/0 1`        | see --undirected
      `# Nodes: 3 Edges: 1/0 1/1 2`      | but the file has more
      a #java 1/#java b 2                | line 2: this line was read as a comment
      %x a/a %x                          | line 1: this line was read as a comment
      3 2/1 2/2 3                        | line 1: this line was read as an edge
      2 3 1/1 2 5/2 1 4/1 1 9            | line 1: this line was read as an edge
      5 1/1 2 7                          | vertices without edges are left out
      """)
  void saysWhatItAssumed(String text, String note) {
    reading.graph(expand(text));
    assertThat(reading.notes).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#b c d/a b 2", "# of roads/a #java 1", "3 2/1 2/2 9", "3 2 0.5/1 2 1/2 3 1"})
  void saysNothingWhereNothingIsInDoubt(String text) {
    reading.graph(expand(text));
    assertThat(reading.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2 0/0 1                        | 0 1 2
      900 10/9 10                    | 9 10 900
      18446744073709551616 3/-4 3    | -4 3 18446744073709551616
      b 2/1 a                        | b 2 1 a
      4 1/0 1 5                      | 0 1 2 3
      4 1/4 2 5                      | 1 2 3 4
      """)
  void integersAreOrderedByValueAndOtherNamesAsTheyCome(String text, String vertices) {
    assertThat(reading.graph(expand(text)).vertices()).containsExactly(vertices.split(" ", -1));
  }

  @Test
  void aLineHasNoMoreFieldsThanACsvRow() {
    reading.refuses("0 1 2\n" + "7 ".repeat(1_000_000), 2, "more fields than the limit of 65536");
  }

  @Test
  void columnsCanBeChosenByPosition() {
    assertThat(reading.columns("2,1,4").edges("0 1 99 5\n")).containsExactly("1>0:5");
  }

  @Test
  void bothSpellingsOfAnAccentAreOneVertex() {
    assertThat(reading.graph("Ko\u0308ln a 1\nb K\u00f6ln 2").vertices())
        .containsExactly("Ko\u0308ln", "a", "b");
  }

  @Test
  void manyNamesAndLargeWeightsStayWithTheirEdges() {
    StringBuilder text = new StringBuilder();
    int count = 10_000;
    for (int i = 0; i < count; i++) {
      text.append(
          "v" + i + " " + 7L * i + " " + i + (i % 3 == 0 ? ".000000000000000000001\n" : "\n"));
    }
    assertThat(reading.edges(text.toString()))
        .hasSize(count)
        .contains("v9999>69993:9999.000000000000000000001", "v4097>28679:4097");
  }
}
