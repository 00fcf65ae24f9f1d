package pertinent.hunt.cases;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pertinent.check.JsonReport;
import pertinent.hunt.run.ProblemFormat;
import pertinent.io.answer.Query;
import pertinent.io.graph.InputFormat;
import pertinent.io.text.BadInputException;
import pertinent.io.write.ContestHeader;
import pertinent.io.write.OutputFile;

/**
 * What a saved graph does not say itself. It lies beside the graph, under the graph's name and
 * {@link #SUFFIX}.
 *
 * @param format how the graph was written
 * @param undirected whether each edge runs both ways
 * @param queries none if all pairs were asked for
 * @param options the others that bear on the case, each as one word such as {@code --timeout=9}
 */
public record CaseFile(
    ProblemFormat format, boolean undirected, List<Query> queries, List<String> options) {
  /** What follows the graph's name. */
  public static final String SUFFIX = ".case.json";

  private static final int VERSION = 1;

  /** Returns where the case file of a graph belongs. */
  public static Path of(Path graph) {
    return Path.of(graph + SUFFIX);
  }

  /** Returns the graph that a case file belongs to; any other file is taken for a graph. */
  public static Path graphOf(Path file) {
    String name = file.toString();
    return name.endsWith(SUFFIX)
        ? Path.of(name.substring(0, name.length() - SUFFIX.length()))
        : file;
  }

  /** Reads the case file of a graph, if it has one. */
  public static Optional<CaseFile> beside(Path graph) {
    return Optional.of(of(graph)).filter(Files::exists).map(CaseFile::read);
  }

  /** Returns the command-line options that read the graph, write its like, and run the case. */
  public List<String> words() {
    List<String> words =
        new ArrayList<>(List.of("--format=" + format.name(), "--ids-from=" + format.firstId()));
    if (format.header() != null) {
      words.add("--contest-header=" + format.header());
      words.add("--ids=from-" + format.firstId());
    }
    if (undirected) {
      words.add("--undirected");
    }
    if (queries.isEmpty()) {
      words.add("--all-pairs");
    }
    words.addAll(options);
    return words;
  }

  /** Returns queries as a case file lists them. */
  public static JsonArray json(List<Query> queries) {
    JsonArray list = new JsonArray();
    for (Query query : queries) {
      JsonObject ends = new JsonObject();
      ends.addProperty("source", query.source());
      query.target().ifPresent(id -> ends.addProperty("target", id));
      list.add(ends);
    }
    return list;
  }

  void writeBeside(Path graph) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    json.addProperty("format", format.name().toString());
    if (format.header() != null) {
      json.addProperty("contest_header", format.header().name());
    }
    json.addProperty("ids_from", format.firstId());
    json.addProperty("undirected", undirected);
    json.add("queries", json(queries));
    json.add("options", JsonReport.array(options));
    String text = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json);
    OutputFile.write(of(graph), out -> out.write(text + "\n"));
  }

  private static CaseFile read(Path file) {
    try {
      return parse(CaseJson.read(file));
    } catch (IOException unreadable) {
      throw new BadInputException(file.toString(), BadInputException.describe(unreadable));
    }
  }

  private static CaseFile parse(CaseJson json) {
    String version = json.text("version");
    if (!version.equals(Integer.toString(VERSION))) {
      throw json.error(
          "version",
          "this release reads cases of version "
              + VERSION
              + ", not "
              + BadInputException.quote(version));
    }
    InputFormat name =
        json.choice(
            "format",
            Stream.of(InputFormat.values())
                .filter(it -> ProblemFormat.edgesOf(it).isPresent())
                .toList());
    ContestHeader header =
        name == InputFormat.CONTEST
            ? json.choice("contest_header", List.of(ContestHeader.values()))
            : null;
    ProblemFormat format =
        new ProblemFormat(
            ProblemFormat.edgesOf(name).orElseThrow(),
            header,
            json.choice("ids_from", List.of(0, 1)));
    List<Query> queries = new ArrayList<>();
    for (CaseJson query : json.objects("queries")) {
      queries.add(
          new Query(
              query.text("source"),
              query.has("target") ? Optional.of(query.text("target")) : Optional.empty()));
      query.refuseOtherKeys();
    }
    if (queries.stream().map(it -> it.target().isPresent()).distinct().count() > 1) {
      throw json.error("queries", "either every query has a target or none has");
    }
    CaseFile parsed =
        new CaseFile(
            format,
            json.choice("undirected", List.of(false, true)),
            queries,
            json.texts("options"));
    json.refuseOtherKeys();
    return parsed;
  }
}
