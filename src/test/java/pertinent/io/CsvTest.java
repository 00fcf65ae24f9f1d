package pertinent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pertinent.io.Reading.expand;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, / ends a line and ~ is a tab. */
class CsvTest {
  private final Reading reading = new Reading();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight/a,New York,1.5/New York,c,2",
        "a,New York,1.5/New York,c,2",
        "Cost,TO,From/1.5,New York,a/2,c,New York",
        "from_node,to_node,Distance (km),note/a,New York,1.5,\"x,/y\"/New York,c,2,",
        "\"node1\",\"node2\",\"length\"/\"a\",\"New York\",\"1.5\"/\"New York\",\"c\",\"2\"",
        "src, dst, w/a, \"New York\" , 1.5/ New York , c, 2e0",
        "source;target;weight/a;New York;1,5/New York;c;2",
        "a;New York;1,500/New York;c;2,000",
        "source,target,weight/a,New York,\"1,5\"/New York,c,2",
        "source~target~weight/a~New York~1.5/New York~c~2",
        "source|target|weight/a|New York|1.5/New York|c|2",
        "sep=;/source;target;weight/a;New York;1.5/New York;c;2",
        "Roads, by length//source,target,weight/a,New York,1.5/New York,c,2",
        "Roads,,/Year,2024,/,,/source,target,weight/a,New York,1.5/New York,c,2",
        "source,target,weight,/a,New York,1.5,/  /,,,/New York,c,2,/,,,/",
        ",source,target,weight/0,a,New York,1.5/1,New York,c,2",
        "# made by hand, twice/# source, target, weight/a,New York,1.5/# more/New York,c,2",
      })
  void readsATableHoweverItWasSaved(String text) {
    assertThat(reading.edges(expand(text))).containsExactly("New York>c:2", "a>New York:1.5");
    assertThat(reading.notes).isEmpty();
  }

  @Test
  void aNameThatLooksLikeACommentIsPointedOutUnlessItIsQuoted() {
    Reading csv = new Reading();

    assertThat(csv.edges("from,to,weight\n\"# 5\",b,1\nb,# 5,2"))
        .containsExactly("# 5>b:1", "b># 5:2");
    assertThat(csv.notes).isEmpty();
    assertThat(csv.edges("from,to,weight\n# 5,b,1\nb,# 5,2")).containsExactly("b># 5:2");
    assertThat(csv.notes).singleElement().asString().contains("line 2", "starts with '# 5'");
  }

  @Test
  void namesKeepTheirCommasQuotesAndMarks() {
    assertThat(reading.edges("from,to,weight\n\"Paris, \"\"TX\"\"\",=1+1,2\n#java,5\" pipe,3"))
        .containsExactly("#java>5\" pipe:3", "Paris, \"TX\">=1+1:2");
  }

  @Test
  void theTypeColumnIsHonouredRowByRow() {
    assertThat(reading.edges("Source,Target,Type,Id,Weight\na,b,Undirected,0,2\nb,c,Directed,1,3"))
        .containsExactly("a>b:2", "b>a:2", "b>c:3");
  }

  @Test
  void weightOneIsNeverAssumedInSilence() {
    assertThat(reading.edges("source,target\na,b")).containsExactly("a>b:1");
    assertThat(reading.notes).singleElement().asString().contains("every edge has weight 1");
  }

  @Test
  void aColumnCalledWeightWinsAndSaysSo() {
    assertThat(reading.edges("from,to,length,Weight\na,b,2,3")).containsExactly("a>b:3");
    assertThat(reading.notes).singleElement().asString().contains("'Weight'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Stop A,stop b,TIME | Title/stop a,stop b,line,time/x,y,4,7 | x>y:7
      2,1,4              | stop a,stop b,line,time/x,y,4,7       | y>x:7
      from,to            | from,to,line,time/x,y,4,7             | x>y:1
      from,to,2020       | from,to,2019,2020/x,y,4,7             | x>y:7
      from,to,2020       | from,to,2020/x,y,7                    | x>y:7
      1,2,4              | x,y,4,7                               | x>y:7
      1,2                | x,y                                   | x>y:1
      parent,child       | parent,child/x,y                      | x>y:1
      """)
  void columnsAreChosenByNameOrPosition(String columns, String text, String edge) {
    assertThat(reading.columns(columns).edges(expand(text))).containsExactly(edge);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      origin,destination,count/a,b,3      | 1 | the weight. The columns are 'origin', 'destination', 'count'
      from,to,cost,distance/a,b,3,4       | 1 | unclear which column holds the weight
      station1,station2,time/a,b,3        | 1 | unclear which column holds the weight
      home,work,time/a,b,3                | 1 | unclear which columns hold an edge's ends
      target,weight/a,3                   | 1 | unclear which columns hold an edge's ends
      parent,child/a,b                    | 1 | a header or an edge
      from,to,weight                      | 1 | no edges
      from,to,weight/a,b,                 | 2 | the weight is empty
      0,1,/1,2,                           | 1 | give --columns 1,2
      a,b,/b,c,2                          | 1 | the weight is empty
      from,to,weight/a,b                  | 2 | the weight is missing
      from,to,weight/a,b,1,5              | 2 | expected 3 fields
      from,to,weight,/a,b,1,5,            | 2 | expected 3 fields
      from,to,/a,b,5                      | 2 | expected 2 fields
      from,to,weight/a,b,1/Total,,1       | 3 | name is empty
      from,to,weight/a,b,#N~A             | 2 | is not a number
      from,to,weight/a,b,"1,234"          | 2 | decimals or thousands
      from,to,weight/a,b,"1,234.5"        | 2 | thousands separators
      from;to;weight/a;b;1,5/b;c;1.234    | 3 | '1,5' on line 2 has a comma and '1.234' on line 3 a full stop
      from,to,weight/"a/b",c,1            | 2 | a line break
      from,to,weight,x/a,b,1,"oh/b,c,2,no | 2 | a quote is not closed
      from,to,weight,x/a,b,1,"/"/b,c,-2,  | 4 | is negative
      """)
  void refuses(String text, int line, String cause) {
    reading.refuses(expand(text), line, cause);
  }

  @Test
  void refusesColumnsThatAreNotThere() {
    reading
        .columns("from,to,km")
        .refuses("from,to,time\na,b,1", 1, "no column 'km'. The columns are 'from', 'to', 'time'");
    reading.columns("from,to,x").refuses("from,to,x,x\na,b,1,2", 1, "several columns");
    assertThatThrownBy(() -> reading.columns("from,1").graph("from,to\na,b"))
        .hasMessageContaining("twice");
  }
}
