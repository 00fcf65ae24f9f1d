package pertinent.hunt.cases;

import static pertinent.io.text.BadInputException.quote;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pertinent.io.text.BadInputException;

/** The line of each key and value of a JSON file, which Gson's tree does not keep. */
final class KeyLines {
  /** Gson tells its place only in the text of a reader or a failure. */
  private static final Pattern LINE = Pattern.compile(" at line (\\d+) column ");

  private final String file;
  private final Map<String, Long> lineByPath = new HashMap<>();

  /** Takes text that Gson has parsed, and refuses a key that the tree would drop as repeated. */
  KeyLines(String file, String text) throws IOException {
    this.file = file;
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.LENIENT);
    for (JsonToken next = reader.peek(); next != JsonToken.END_DOCUMENT; next = reader.peek()) {
      if (next != JsonToken.NAME) {
        lineByPath.putIfAbsent(reader.getPath(), lineIn(reader));
      }
      switch (next) {
        case BEGIN_OBJECT -> reader.beginObject();
        case END_OBJECT -> reader.endObject();
        case BEGIN_ARRAY -> reader.beginArray();
        case END_ARRAY -> reader.endArray();
        case NAME -> readKey(reader);
        default -> reader.skipValue();
      }
    }
  }

  /** The line that a reader or a failure of Gson's speaks of, or else the first. */
  static long lineIn(Object place) {
    Matcher line = LINE.matcher(place.toString());
    return line.find() ? Long.parseLong(line.group(1)) : 1;
  }

  /** Returns an error at a path such as {@code $.queries[0].source}, for the caller to throw. */
  BadInputException error(String path, String cause) {
    return new BadInputException(file, lineByPath.getOrDefault(path, 1L), cause);
  }

  private void readKey(JsonReader reader) throws IOException {
    String key = reader.nextName();
    if (lineByPath.put(reader.getPath(), lineIn(reader)) != null) {
      throw error(reader.getPath(), quote(key) + " is given twice");
    }
  }
}
