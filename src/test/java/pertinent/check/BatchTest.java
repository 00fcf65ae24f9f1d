package pertinent.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pertinent.check.Texts.between;
import static pertinent.check.Texts.fromSource;
import static pertinent.check.Texts.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pertinent.io.answer.Query;
import pertinent.io.answer.QueryReader;
import pertinent.io.text.BadInputException;
import pertinent.oracle.GraphBuilder;
import pertinent.oracle.SearchResult;
import pertinent.oracle.WeightedGraph;

/** In the texts here, a slash ends a line. */
class BatchTest {
  private static final WeightedGraph<String> GRAPH =
      WeightedGraph.numberedBuilder(1, 4)
          .addEdge("1", "2", 1)
          .addEdge("2", "3", 2)
          .addEdge("1", "3", 7)
          .build();
  private static final List<Query> PAIRS =
      List.of(between("1", "3"), between("2", "3"), between("1", "4"), between("1", "3"));
  private static final List<Query> SOURCES =
      List.of(fromSource("1"), fromSource("2"), fromSource("2"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 3 3/2 3 2/1 4 inf/1 3 3|right: 4 queries checked",
        "2,3,2/1,3,3/1,3,3/1,4,-1|Judged: distances, exactly",
        "c hello/p chk sp p2p mine/g 4 3 1 7/d 1 3 3/d 2 3 2/d 1 4 -1/d 1 3 3|line 3: left out as a DIMACS line",
        "target,ms,source,dist/3,9,1,3/3,9,2,2/4,9,1,inf/3,9,1,3|the column 'ms' was left out",
        "source,target,dist/1.0,3.0,3.0/2.0,3.0,2.0/1.0,4.0,inf/1.0,3.0,3.0|Judged: distances",
        "3/2/inf/3|Judged: distances, exactly",
        "1 2 3/2 3/[]/1 -> 2 -> 3|Judged: distances and paths, exactly",
        "3 1 2 3/2 2 3/None/3 [1, 2, 3]|Judged: distances and paths"
      })
  void readsTheAnswersToPairs(String answer, String says) {
    assertThat(check(answer, PAIRS).toString()).startsWith("right: 4").contains(says);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1 0/1 2 1/1 3 3/1 4 inf/2 2 0/2 3 2/2 2 0/2 3 2|4 vertices were left out",
        "2 2 0 -/2 3 2 2/1 1 0 -/1 2 1 1/1 3 3 2/2 3 2 2/2 2 0 -|Judged: distances and parents",
        "node;source;dist/1;1;0/2;1;1/3;1;3,0/2;2;0/3;2;2/2;2;0/3;2;2|Judged: distances, exactly",
        "1.0,1.0,0.0/1.0,2.0,1.0/1.0,3.0,3.0/2.0,2.0,0/2.0,3.0,2/2.0,2.0,0/2.0,3.0,2|5 vertices were left out",
        "p chk sp ss mine/d 2 2/d 1 4/d 2 2|A checksum is a weaker check",
        "d 4/d 2/d 2|Judged: checksums"
      })
  void readsTheAnswersFromSources(String answer, String says) {
    assertThat(check(answer, SOURCES).toString()).startsWith("right: 3").contains(says);
  }

  @Test
  void namesTheWrongQueriesInTheirOrder() {
    assertThat(check("1 3 3/1 4 9/2 3 1/1 3 3", PAIRS).toString().lines())
        .startsWith(
            "wrong: 2 of 4 queries",
            "  query 2, from 2 to vertex 3: the answer says 1, but no path is that short; a shortest is 2 -(2)-> 3 = 2",
            "  query 3, from 1 to vertex 4: the answer says 9, but no path leads there");
    assertThat(check("1 3/2 3/[]/1 2 3", PAIRS).evidence())
        .singleElement()
        .asString()
        .contains("has length 7");
    assertThat(check("1 1 0/1 2 1/1 3 3/2 2 0/2 3 2/2 2 0/2 3 3", SOURCES).evidence())
        .singleElement()
        .asString()
        .startsWith("query 3, from 2 to vertex 3");
    assertThat(check("d 4/d 3/d 2", SOURCES).evidence())
        .containsExactly(
            "query 2, from 2: the answer's checksum is 3, but that of the true distances is 2");
  }

  @Test
  void aChecksumWrapsAround() {
    GraphBuilder<String> star = WeightedGraph.numberedBuilder(1, 6);
    IntStream.range(1, 6).forEach(v -> star.addEdgeByIndex(0, v, 1, -18));
    String answer = "d 1 " + (5_000_000_000_000_000_000L - (1L << 62));

    assertThat(
            Texts.exact()
                .checkBatch(lines(answer), star.build(), List.of(fromSource("1")))
                .isRight())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "true|1 3 3/2 3 2/1 4 inf|query 4, from '1' to '3', has no answer",
        "true|1 3 3/2 3 2/1 4 inf/1 3 3/1 3 3|line 5: the query from '1' to '3' has been answered before",
        "true|1 3 3/2 3 2/1 4 inf/1 3 3/3 1 inf|line 5: no query is from '3' to '1'",
        "true|3/2/inf|only 3 of 4 queries have a line",
        "true|3/2/inf/3/3|line 5: one answer too many",
        "false|1 1 0/2 2 0|query 3, from '2', has no answer",
        "false|1 1 0/2 2 0/1 2 1|line 3: the query from '1' has been answered before; keep the rows",
        "false|1 1 0/3 3 0|line 2: no query is from '3'",
        "false|1 0/2 1|line 1: expected 'SOURCE VERTEX DISTANCE",
        "false|d 4/d 2|query 3, from '2', has no answer",
        "false|d 4/d 2/d 2/d 2|line 4: one checksum too many"
      })
  void neverPassesOverAMissingOrExtraQuery(boolean pairs, String answer, String message) {
    assertThatThrownBy(() -> check(answer, pairs ? PAIRS : SOURCES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysWhetherThreeVerticesWereARowOrAPath() {
    assertThat(check("1 2 3", List.of(between("1", "3"))).toString())
        .startsWith("right")
        .contains("as a path, and not as a row");
    assertThat(check("1 3 3", List.of(between("1", "3"))).toString())
        .startsWith("right")
        .contains("as a row, and not as a path");
  }

  @Test
  void searchesOnceForEachSource() {
    List<SearchResult<String>> results =
        Searches.forJudging(2, done -> {}).digestEach(GRAPH, PAIRS, (result, i) -> result);

    assertThat(results).extracting(SearchResult::source).containsExactly("1", "2", "1", "1");
    assertThat(results.get(0)).isSameAs(results.get(2)).isSameAs(results.get(3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 3/2 3",
        "source,target/1,3/2,3/",
        "1.0,3.0/2.0,3.0",
        "1.0 3.0/2.0 3.0",
        "to;rank;from/3;9;1/3;8;2",
        "c pairs/p aux sp p2p 2/c/q 1 3/q  2 3",
        "# two/1\t3//2\t3"
      })
  void readsPairs(String text) {
    assertThat(QueryReader.read(lines(text), GRAPH, note -> {})).isEqualTo(PAIRS.subList(0, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/2/2", "source/1/2/2", "p aux sp ss 3/s 1/s 2/s 2"})
  void readsSources(String text) {
    assertThat(QueryReader.read(lines(text), GRAPH, note -> {})).isEqualTo(SOURCES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!,3", "#N/A", "#REF!,#REF!", "%x 3"})
  void namesADamagedQueryThatLooksLikeAComment(String row) {
    List<String> notes = new ArrayList<>();

    assertThat(QueryReader.read(Texts.of(row + "\n1,3\n"), GRAPH, notes::add)).hasSize(1);
    assertThat(notes).containsExactly("out, line 1: left out as a comment: '" + row + "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "/|there are no queries",
        "1 3/2|line 2: expected 'SOURCE TARGET', as on the lines before",
        "1 3 3|line 1: expected 'SOURCE TARGET' or 'SOURCE'",
        "0 3|line 1: the graph has no vertex '0'; its ids start at 1",
        "source,target/1,/2,|line 2: the graph has no vertex ''",
        "source,target/1,3,3|line 2: more fields than the header has",
        "p aux sp p2p 2/q 1 3|line 1: the count of queries is 2, but 1 follow",
        "p aux sp ss 1/q 1 3|line 2: expected 's SOURCE'",
        "p aux sp co 1/v 1 3 3|line 1: expected 'p aux sp p2p COUNT'"
      })
  void refusesABadListOfQueries(String text, String message) {
    assertThatThrownBy(() -> QueryReader.read(lines(text), GRAPH, note -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Report check(String answer, List<Query> queries) {
    return Texts.exact()
        .checkBatch(lines(answer), GRAPH, queries, Searches.forJudging(2, done -> {}));
  }
}
