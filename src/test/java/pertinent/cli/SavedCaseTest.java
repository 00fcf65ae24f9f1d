package pertinent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code hunt} saves, and what {@code replay}, {@code shrink} and a shell make of it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs under test are sh and awk")
class SavedCaseTest {
  private static final String FAULTY = "awk -v source={source} -f examples/solver.awk {graph}";
  private static final String MENDED = FAULTY.replace("awk -v", "awk -v mended=1 -v");

  /** Right on its own, but it answers every query on a graph as it did the first. */
  private static final String STALE =
      "while read -r graph source; do [ \"$graph\" = \"$last\" ] || first=$source; last=$graph;"
          + " awk -v mended=1 -v source=$first -f examples/solver.awk \"$graph\"; echo; done";

  private static final String VERSION_1 =
      """
      {
        "version": 1,
        "format": "dimacs",
        "ids_from": 1,
        "undirected": false,
        "queries": [
          {
            "source": "1"
          }
        ],
        "options": [
          "--timeout=600"
        ]
      }
      """;

  private static final Pattern ELSEWHERE = Pattern.compile("saved as (.*pertinent-case-\\d+)");

  private final List<Path> leftElsewhere = new ArrayList<>();

  @TempDir Path directory;

  @AfterEach
  void removeWhatWasSavedInTemporaryFolders() throws IOException {
    for (Path folder : leftElsewhere) {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(folder);
    }
  }

  @Test
  void aCaseFailsUntilTheProgramIsMended() {
    run("hunt --seed 1 --max-vertices 9 --out DIR", FAULTY);
    Run failing = run("replay DIR", FAULTY);

    assertThat(directory.resolve("counterexample.gr.case.json")).hasContent(VERSION_1);
    assertThat(failing.status()).isOne();
    assertThat(failing.out())
        .contains("counterexample.gr: a wrong answer", "this path is shorter")
        .contains("wrong: 2 of 2 cases\n");
    assertThat(run("replay DIR", MENDED).out()).contains("right: 2 cases replayed\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format dimacs --target", "--format edge-list --ids-from 1",
            "--format csv --undirected --decimals", "--format matrix-market --all-pairs",
        "--format sedgewick --arithmetic double", "--format tsplib --undirected",
            "--format contest", "--format contest --contest-header NMS",
        "--format contest --contest-header NM --ids-from 1 --undirected"
      })
  void replayAndShrinkGiveTheProgramWhatTheHuntDid(String options) throws IOException {
    // It passes for set up with any readable answer, and crashes on all but the trivial graphs.
    String answer =
        options.contains("--all-pairs")
            ? "yes 0 0 0 0 | head -4"
            : options.matches(".*(--target|contest)") ? "echo 0" : "echo 1 7";
    String spy =
        "{ cat {graph}; echo "
            + (options.contains("--all-pairs") ? "" : "{source}")
            + "; } > DIR/seen; [ $(wc -l < {graph}) -lt 12 ] && "
            + answer;
    Path seen = directory.resolve("seen");
    run(
        "hunt --seed 2 --min-vertices 12 --max-vertices 14 --shrink-runs 0 --out DIR/case "
            + options,
        spy);
    String inTheHunt = Files.readString(seen);

    assertThat(inTheHunt).startsWith(Files.readString(directory.resolve("case")));
    assertThat(run("replay DIR/case.case.json", spy).out()).contains("a crash");
    assertThat(seen).hasContent(inTheHunt);
    assertThat(run("shrink DIR/case --shrink-runs 0 --out DIR/again", spy).out())
        .contains("a crash");
    assertThat(seen).hasContent(inTheHunt);
    assertThat(directory.resolve("again.case.json"))
        .hasSameTextualContentAs(directory.resolve("case.case.json"));
  }

  @Test
  void aTypedOptionReplacesTheSavedOne() throws IOException {
    save("p sp 2 0\n", VERSION_1.replace("--timeout=600", "--unreachable=7"));

    assertThat(run("replay DIR", "echo 1 0; echo 2 7").status()).isZero();
    assertThat(run("replay DIR --unreachable 8", "echo 1 0; echo 2 7").status()).isOne();
    assertThat(run("replay DIR --source 2", "echo 1 0; echo 2 7").status()).isZero();
  }

  @Test
  void aGraphWithoutACaseFileNeedsItsSource() throws IOException {
    Files.writeString(directory.resolve("old.gr"), "p sp 2 2\na 2 1 0\na 2 1 1\n");

    assertThat(run("replay DIR/old.gr", FAULTY).err())
        .contains("old.gr, which has no case file", "--source");
    assertThat(run("replay DIR", FAULTY).err())
        .contains("old.gr has no case file", "holds no saved case");
    assertThat(run("replay DIR --source 2", FAULTY).out()).contains("wrong: 1 of 1 case\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shrink", "replay"})
  void contestInputWithoutACaseFileIsNotTakenForAnEdgeList(String command) throws IOException {
    Files.writeString(directory.resolve("old.in"), "2 1 0\n0 1 5\n");
    String solver =
        "awk 'NR == 1 { print \"p sp\", $1, $2; next } { print \"a\", $1 + 1, $2 + 1, $3 }' | awk -v source=1 -f examples/solver.awk | cut -d ' ' -f 2";
    Run run = run(command + " DIR/old.in --source 0", solver);

    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.err()).contains("was read as contest input");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1|\"version\": 2|line 2: this release reads cases of version 1, not '2'",
        "\"ids_from\": 1,||line 1: 'ids_from' is missing",
        "\"ids_from\": 1,|\"ids_from\": 1|line 5: this is not valid JSON",
        "\"ids_from\": 1,|\"ids_from\": 0, \"ids_from\": 1,|line 4: 'ids_from' is given twice",
        "\"source\": \"1\"|\"target\": \"1\"|line 7: 'source' is missing",
        "dimacs|dot|line 3: 'format' must be one of",
        "false|[]|line 5: 'undirected' cannot hold",
        "\"source\": \"1\"|\"source\": \"1\", \"taget\": 2|line 8: the case has no use for 'taget'",
        "\"source\": \"1\"|\"source\": \"9\"|'9' is not a vertex",
        "--timeout=600|--out=elsewhere|--out=elsewhere"
      },
      quoteCharacter = '`')
  void refusesADamagedCaseFile(String part, String spoilt, String message) throws IOException {
    save("p sp 2 0\n", VERSION_1.replace(part, spoilt == null ? "" : spoilt));
    Run run = run("replay DIR", MENDED);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("case.gr", message).doesNotContain("\tat ");
  }

  @Test
  void aFaultBetweenQueriesIsFoundShrunkAndReplayed() throws Exception {
    String hunt = "hunt --seed 1 --runs 12 --max-vertices 9 --keep-running --out DIR/case.gr";

    assertThat(run(hunt, STALE).out()).contains("No fault found", "Try --queries");
    Run found = run(hunt + " --queries 8", STALE);
    assertThat(found.out()).contains("2 vertices and 0 edges, with 2 queries", "Query 2 of 2");
    assertThat(shell(found)).hasLineCount(6);
    assertThat(run("replay DIR/case.gr", STALE).out()).contains("Query 2 of 2");
    assertThat(run("replay DIR/case.gr", MENDED).status()).isZero();
    assertThat(run("shrink DIR/case-original.gr --out DIR/again.gr", STALE).out())
        .contains("Shrunk to 2 vertices", "with 2 queries");
  }

  @Test
  void queriesMayComeInAFile() throws Exception {
    String batch =
        "while read -r s t; do first=${first:-$s}; awk -v mended=1 -v source=$SOURCE -f examples/solver.awk {graph}"
            + " | awk -v s=$s -v t=$t '$1 == t { print s, t, $2 }'; done < {queries}";
    String hunt = "hunt --seed 1 --runs 6 --max-vertices 6 --target --queries 4 --out DIR/case.gr";

    assertThat(run(hunt, batch.replace("$SOURCE", "$s")).out())
        .contains("No fault found", "4 for each graph");
    Run found = run(hunt, batch.replace("$SOURCE", "$first"));
    assertThat(found.out()).contains("with 2 queries");
    assertThat(shell(found)).hasLineCount(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.gr", "packed.gr.gz", "it's;odd.gr", "/dev/null"})
  void thePrintedCommandGivesTheWrongAnswerAgain(String name) throws Exception {
    String anywhere = FAULTY.replace("examples", "" + Path.of("examples").toAbsolutePath());
    Run found = run("hunt --seed 1 --max-vertices 9 --out " + directory.resolve(name), anywhere);

    assertThat(found.out()).contains("vertex 2: the answer says 1");
    assertThat(shell(found, directory)).isEqualTo("1 0\n2 1\n");
  }

  @Test
  void aFindingThatCannotBeSavedWhereItShouldIsSavedElsewhere() throws Exception {
    Files.createDirectory(directory.resolve("gone"));
    Run found =
        run("hunt --seed 1 --max-vertices 9 --out DIR/gone/bug.gr", "rmdir DIR/gone; " + FAULTY);

    assertThat(found.status()).isOne();
    assertThat(found.err()).contains("bug.gr: cannot be written");
    assertThat(shell(found)).isEqualTo("1 0\n2 1\n");
  }

  @Test
  void eachCommandReportsAsJson() throws IOException {
    run("hunt --seed 1 --max-vertices 9 --out DIR/case.gr --report DIR/.report", FAULTY);
    JsonObject hunt = report();
    run("shrink DIR/case.gr --report DIR/.report", MENDED);
    JsonObject shrink = report();
    run("replay DIR --report DIR/.report", FAULTY);
    JsonObject replay = report();

    assertThat(List.of(hunt, shrink, replay))
        .extracting(
            json -> json.get("verdict").getAsString() + " " + json.get("guarantee").getAsString())
        .containsExactly("wrong proved", "right proved", "wrong proved");
    assertThat(hunt.get("seed").getAsInt()).isOne();
    assertThat(hunt.getAsJsonObject("finding").toString())
        .contains("\"failure\":\"wrong-answer\"", "\"edges\":2", "this path is shorter", "case.gr");
    assertThat(replay.getAsJsonArray("cases")).hasSize(2);
  }

  private JsonObject report() throws IOException {
    return JsonParser.parseString(Files.readString(directory.resolve(".report"))).getAsJsonObject();
  }

  private void save(String graph, String caseFile) throws IOException {
    Files.writeString(directory.resolve("case.gr"), graph);
    Files.writeString(directory.resolve("case.gr.case.json"), caseFile);
  }

  private Run run(String arguments, String script) {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of((arguments + " --timeout 600 -- sh -c").split(" ", -1)),
                    Stream.of(script))
                .map(word -> word.replace("DIR", "" + directory))
                .toArray(String[]::new));
    ELSEWHERE
        .matcher(run.out())
        .results()
        .forEach(folder -> leftElsewhere.add(Path.of(folder.group(1))));
    return run;
  }

  private static String shell(Run found) throws IOException {
    return shell(found, Path.of("."));
  }

  /** Runs the command that a report ends with. */
  private static String shell(Run found, Path folder) throws IOException {
    String command = found.out().split("To run the program on it:\n", -1)[1];
    Process shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile()).start();
    return new String(shell.getInputStream().readAllBytes(), UTF_8);
  }
}
