package pertinent.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Recognises gzip, bzip2 and xz by their first bytes, and undoes them. */
public final class Compression {

  private static final int BUFFER_BYTES = 1 << 16;
  private static final int SIGNATURE_BYTES = 10;

  /** Something that reads bytes, and may find them damaged. */
  @FunctionalInterface
  public interface Step<T> {
    T run() throws IOException;
  }

  private Compression() {}

  /** Returns the plain bytes, in a stream that {@link #peek} can look into. */
  public static InputStream unpack(InputStream raw) throws IOException {
    InputStream in = new Patient(raw);
    String signature = peek(in, SIGNATURE_BYTES);
    if (signature.startsWith("\37\213")) {
      return unpacking("gzip", () -> new GzipStream(in));
    } else if (signature.matches("(?s)BZh[1-9](1AY&SY|\27rE8P.)")) {
      return unpacking("bzip2", () -> Library.bzip2(in));
    } else if (signature.startsWith("\3757zXZ")) {
      return unpacking("xz", () -> Library.xz(in));
    }
    return in;
  }

  /** Returns the first bytes, one to a character, without consuming them. */
  public static String peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] first = in.readNBytes(count);
    in.reset();
    return new String(first, ISO_8859_1);
  }

  /** Runs a step on data of some kind, such as gzip, and puts its failure into the user's terms. */
  public static <T> T explained(String kind, Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (Damage explained) {
      throw explained;
    } catch (EOFException cut) {
      throw new Damage("the " + kind + " data is truncated", cut);
    } catch (IOException | RuntimeException failure) {
      throw new Damage("the " + kind + " data is damaged or truncated", failure);
    }
  }

  private static InputStream unpacking(String kind, Step<InputStream> opener) throws IOException {
    return new Patient(
        new FilterInputStream(explained(kind, opener)) {
          @Override
          public int read(byte[] into, int from, int length) throws IOException {
            return explained(kind, () -> in.read(into, from, length));
          }
        });
  }

  private static final class Damage extends IOException {
    Damage(String message, Exception cause) {
      super(message, cause);
    }
  }

  /** A class apart, so that text and gzip can be read without the library. */
  private static final class Library {
    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, true);
    }

    static InputStream xz(InputStream in) throws IOException {
      return XZCompressorInputStream.builder()
          .setInputStream(in)
          .setDecompressConcatenated(true)
          .get();
    }
  }

  /** Looks whether more bytes follow, since a pipe may be empty for the moment or refuse to say. */
  private static final class Patient extends BufferedInputStream {
    Patient(InputStream raw) {
      super(raw, BUFFER_BYTES);
    }

    @Override
    public synchronized int read(byte[] into, int from, int length) throws IOException {
      // The inherited method asks the raw stream what is available, which a pipe may refuse to say.
      boolean buffered = pos < count || available() > 0;
      return buffered ? super.read(into, from, Math.min(length, count - pos)) : -1;
    }

    @Override
    public synchronized int available() throws IOException {
      if (pos == count && read() >= 0) {
        pos--;
      }
      return count - pos;
    }
  }
}
