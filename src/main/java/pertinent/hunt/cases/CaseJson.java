package pertinent.hunt.cases;

import static pertinent.io.text.BadInputException.quote;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pertinent.io.text.BadInputException;

/**
 * An object in a case file. A key that is missing, mistyped, repeated or left unread is refused by
 * name and line.
 */
final class CaseJson {
  private final KeyLines lines;
  private final String path;
  private final JsonObject object;
  private final Set<String> unread;

  private CaseJson(KeyLines lines, String path, JsonElement element) {
    if (!element.isJsonObject()) {
      throw lines.error(
          path, "expected an object in braces, but found " + quote(element.toString()));
    }
    this.lines = lines;
    this.path = path;
    object = element.getAsJsonObject();
    unread = new LinkedHashSet<>(object.keySet());
  }

  static CaseJson read(Path file) throws IOException {
    String text = Files.readString(file);
    JsonElement whole;
    try {
      whole = JsonParser.parseString(text);
    } catch (JsonParseException malformed) {
      throw new BadInputException(
          file.toString(), KeyLines.lineIn(malformed), "this is not valid JSON");
    }
    if (whole.isJsonNull()) {
      throw new BadInputException(file.toString(), "the file holds no case");
    }
    return new CaseJson(new KeyLines(file.toString(), text), "$", whole);
  }

  boolean has(String key) {
    return object.has(key);
  }

  String text(String key) {
    return text(key, get(key));
  }

  <T> T choice(String key, List<T> choices) {
    String text = text(key);
    return choices.stream()
        .filter(choice -> String.valueOf(choice).equals(text))
        .findFirst()
        .orElseThrow(
            () -> error(key, quote(key) + " must be one of " + choices + ", not " + quote(text)));
  }

  List<String> texts(String key) {
    return list(key).stream().map(element -> text(key, element)).toList();
  }

  List<CaseJson> objects(String key) {
    List<JsonElement> list = list(key);
    return IntStream.range(0, list.size())
        .mapToObj(i -> new CaseJson(lines, pathOf(key) + "[" + i + "]", list.get(i)))
        .toList();
  }

  void refuseOtherKeys() {
    if (!unread.isEmpty()) {
      throw error(
          unread.iterator().next(),
          "the case has no use for " + BadInputException.quoteAll(unread));
    }
  }

  /** Returns an error that points at a key's line, for the caller to throw. */
  BadInputException error(String key, String cause) {
    return lines.error(pathOf(key), cause);
  }

  private String pathOf(String key) {
    return path + "." + key;
  }

  private List<JsonElement> list(String key) {
    JsonElement element = get(key);
    if (!element.isJsonArray()) {
      throw error(key, quote(key) + " must be a list in brackets");
    }
    return element.getAsJsonArray().asList();
  }

  private JsonElement get(String key) {
    if (!has(key)) {
      throw lines.error(path, quote(key) + " is missing from the object that starts here");
    }
    unread.remove(key);
    return object.get(key);
  }

  private String text(String key, JsonElement element) {
    if (!element.isJsonPrimitive()) {
      throw error(key, quote(key) + " cannot hold " + quote(element.toString()));
    }
    return element.getAsString();
  }
}
