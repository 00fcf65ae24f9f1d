package pertinent.io.graph;

import java.util.List;
import pertinent.io.edges.Input;
import pertinent.io.edges.NumberedEdges;
import pertinent.io.edges.Parsed;
import pertinent.io.text.Counts;
import pertinent.io.text.LineReader;
import pertinent.io.text.Weight;

/** Sedgewick and Wayne's layout: V, E, then E lines {@code FROM TO [WEIGHT]}, numbered from 0. */
final class SedgewickReader {
  private static final String COMMENT_MARKS = "#%";

  private SedgewickReader() {}

  static boolean recognises(Input in) {
    List<String> content = in.sample().content();
    long counts = content.stream().takeWhile(line -> Counts.parse(line) >= 0).count();
    // Edges have two ends, so a longer file with one number on every line is something else.
    return counts == 2 || (counts > 2 && counts < content.size());
  }

  static Parsed read(Input in) {
    LineReader lines = in.lines();
    long vertices = nextCount(lines, "the number of vertices");
    Counts.checkAnnounced(lines, vertices, 0);
    long count = nextCount(lines, "the number of edges");
    lines.requireEndOfLine("the number of edges");
    NumberedEdges edges = new NumberedEdges(in, 0, vertices, count, "edges", false);
    boolean weighted = false;
    if (lines.nextContentLine(COMMENT_MARKS)) {
      weighted = lines.wordsLeft() > 1;
      Weight weight = in.newWeight();
      do {
        edges.readEdge(weight, weighted);
      } while (lines.nextContentLine(COMMENT_MARKS));
    }
    return edges.finish(weighted ? Parsed.AFTER_THE_ENDS : Parsed.UNWEIGHTED);
  }

  private static long nextCount(LineReader lines, String what) {
    if (!lines.nextWordOfFile(COMMENT_MARKS)) {
      throw lines.error(what + " is missing");
    }
    return Counts.word(lines, what);
  }
}
