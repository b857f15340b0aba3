package dev.switchback.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.BadInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one place where users' files are opened. It holds them to a size, and finds their encoding: a
 * byte-order mark, else UTF-16 by its zero bytes, else UTF-8 if that fits, else the code page that
 * XML declares, else Windows-1252.
 */
public final class InputFile {
  public static final int MEGABYTE = 1 << 20;

  private static final int SAMPLE_BYTES = 1 << 16;

  /** Files that declare Unicode or Latin-1, and are not UTF-8, are Windows-1252 in practice. */
  private static final Pattern DECLARED_CODE_PAGE =
      Pattern.compile(
          "(?i)\\s*<\\?xml[^>]*encoding=[\"'](?!utf|us-|iso-8859-1[\"'])([a-z][\\w-]*)");

  private InputFile() {}

  /** Reads a whole file of at most {@code megabytes}. */
  public static byte[] bytes(Path file, int megabytes) {
    try (InputStream in = open(file, megabytes)) {
      return in.readNBytes(megabytes * MEGABYTE);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Reads a whole text file of at most {@code megabytes}. */
  public static String text(Path file, int megabytes) {
    return decode(bytes(file, megabytes));
  }

  public static String decode(byte[] bytes) {
    String text = new String(bytes, encoding(bytes));
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Reads a stream of bytes as text. Closing the reader closes the stream. */
  public static BufferedReader reader(InputStream bytes) throws IOException {
    InputStream in = new BufferedInputStream(bytes, SAMPLE_BYTES);
    in.mark(SAMPLE_BYTES);
    Charset encoding = encoding(in.readNBytes(SAMPLE_BYTES));
    in.reset();
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, encoding));
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  /** A user's text as a path. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Words.quote(name) + " is not a usable file name here: " + e.getReason(), e);
    }
  }

  public static BadInputException unreadable(Path file, IOException cause) {
    return new BadInputException("cannot read " + file + ": " + Words.reason(cause), cause);
  }

  /** A file's name after the last dot, in lower case; empty if there is no dot. */
  public static String extension(Path file) {
    return extension(String.valueOf(file.getFileName()));
  }

  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** A file's name before the last dot. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** Opens a file of at most {@code megabytes}. */
  public static InputStream open(Path file, int megabytes) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is not a plain file");
    }
    if (Files.size(file) > (long) megabytes * MEGABYTE) {
      throw new BadInputException(file + " is larger than the limit of " + megabytes + " MB");
    }
    return Files.newInputStream(file);
  }

  private static Charset encoding(byte[] start) {
    if (start.length >= 4) {
      int first = ByteBuffer.wrap(start).getInt();
      if (first == 0xfffe0000 || first == 0x0000feff) {
        return Charset.forName(first == 0x0000feff ? "UTF-32BE" : "UTF-32LE");
      }
      if (first >>> 16 == 0xfffe || (start[0] != 0 && start[1] == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if (first >>> 16 == 0xfeff || (start[0] == 0 && start[1] != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    boolean malformed =
        UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
            .isError();
    return malformed ? codePage(start) : UTF_8;
  }

  private static Charset codePage(byte[] start) {
    Matcher declared =
        DECLARED_CODE_PAGE.matcher(new String(start, 0, Math.min(start.length, 200), ISO_8859_1));
    return Charset.forName(
        declared.lookingAt() && Charset.isSupported(declared.group(1))
            ? declared.group(1)
            : "windows-1252");
  }
}
