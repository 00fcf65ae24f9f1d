package pertinent.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's bytes into characters. It decompresses them and obeys a byte-order mark. Unmarked
 * text is in the encoding that the user or an XML declaration names, or else UTF-8, in which a byte
 * that is not valid is read as Windows-1252.
 */
final class Decoder implements Closeable {
  /** Large files are read faster in blocks of this size than in larger ones. */
  private static final int BUFFER_BYTES = 1 << 13;

  private static final int SIGNATURE_BYTES = 10;

  private static final int DECLARATION_BYTES = 200;

  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\3\4",
          "a zip archive or a spreadsheet; unpack it, or save it as CSV",
          "\320\317\21\340",
          "a spreadsheet; save the sheet as CSV",
          "(\265/\375",
          "zstd data; unpack it with unzstd",
          "\4\"M\30",
          "LZ4 data; unpack it with unlz4",
          "\37\235",
          "data packed by compress; unpack it with gunzip",
          "Rar!\32",
          "a RAR archive; unpack it",
          "7z\274\257",
          "a 7z archive; unpack it",
          "\223NUMPY",
          "a NumPy array; write it with numpy.savetxt",
          "PAR1\25",
          "a Parquet table; save it as CSV");

  /** Only a legacy code page: a file that was saved again as Unicode may keep an old name. */
  private static final Pattern XML_DECLARATION =
      Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf|us-ascii)(\\w[-\\w]*)");

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final boolean mayFallBack;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES).flip();
  private boolean ended;
  private boolean fellBack;

  Decoder(InputStream raw, @Nullable Charset named) throws IOException {
    in = Compression.unpack(raw);
    String signature = Compression.peek(in, SIGNATURE_BYTES);
    for (Map.Entry<String, String> other : NOT_TEXT.entrySet()) {
      if (signature.startsWith(other.getKey())) {
        throw new IOException("this is " + other.getValue());
      }
    }
    Charset marked = markedCharset(signature);
    Charset charset = marked != null ? marked : named != null ? named : unmarkedCharset(signature);
    if (charset.equals(UTF_8) && signature.chars().filter(c -> c < '\t').count() >= 4) {
      throw new IOException("this is binary data, not text");
    }
    decoder = charset.newDecoder();
    mayFallBack = named == null && charset.equals(UTF_8);
  }

  /** Whether a byte has been read as Windows-1252, which is a guess. */
  boolean fellBack() {
    return fellBack;
  }

  /**
   * Decodes into {@code into[from..]}, which has room for two; returns how many, or 0 at the end.
   */
  int read(char[] into, int from) throws IOException {
    CharBuffer chars = CharBuffer.wrap(into, from, into.length - from);
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && mayFallBack && chars.hasRemaining()) {
        chars.put(windows1252(bytes.get()));
        fellBack = true;
      } else if (chars.position() > from) {
        // The text before a fault goes out first, so that the fault is reported on its own line.
        return chars.position() - from;
      } else if (result.isError()) {
        result.throwException();
      } else if (ended) {
        return 0;
      } else {
        refill();
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private static @Nullable Charset markedCharset(String signature) {
    if (signature.startsWith("\377\376\0\0") || signature.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    } else if (signature.startsWith("\377\376")) {
      return UTF_16LE;
    } else if (signature.startsWith("\376\377")) {
      return UTF_16BE;
    }
    return signature.startsWith("\357\273\277") ? UTF_8 : null;
  }

  /** UTF-16 gives itself away by the zero half of each ASCII character. */
  private Charset unmarkedCharset(String signature) throws IOException {
    if (signature.startsWith("<?xml")) {
      Matcher declared = XML_DECLARATION.matcher(Compression.peek(in, DECLARATION_BYTES));
      if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
        return Charset.forName(declared.group(1));
      }
    } else if (signature.matches("(?s)[^\0]\0[^\0]\0.*")) {
      return UTF_16LE;
    }
    return signature.matches("(?s)\0[^\0]\0[^\0].*") ? UTF_16BE : UTF_8;
  }

  /** The five bytes that the code page leaves out keep their value, so that names stay distinct. */
  private static char windows1252(byte b) {
    char c = new String(new byte[] {b}, Charset.forName("windows-1252")).charAt(0);
    return c == '\uFFFD' ? (char) (b & 0xFF) : c;
  }
}
