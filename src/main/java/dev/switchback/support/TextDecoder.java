package dev.switchback.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns users' bytes into text. The encoding is that of a byte-order mark, else UTF-16 by its zero
 * bytes, else UTF-8 if most of it fits, else a legacy code page. It is settled by the first block
 * that is not plain ASCII, since a title may come at the end of a long file.
 */
public final class TextDecoder extends Reader {
  private static final int BLOCK_BYTES = 1 << 16;

  /**
   * The encoding in an XML declaration. A claim of UTF or ASCII is ignored, since the bytes show
   * whether it is true.
   */
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\\s*<\\?xml[^>]*encoding=[\"'](?!utf|us-)([a-z][\\w-]*)");

  private static final String ADVICE = "; if a name looks wrong, save the file as UTF-8";

  private final InputStream source;
  private final Consumer<String> notes;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES).flip();
  private final CharBuffer text = CharBuffer.allocate(BLOCK_BYTES).flip();
  private CharsetDecoder decoder = UTF_8.newDecoder();
  private @Nullable Charset declared;
  private boolean begun;
  private boolean encodingKnown;
  private boolean ended;
  private boolean strayNoted;

  private TextDecoder(InputStream source, Consumer<String> notes) {
    this.source = source;
    this.notes = notes;
  }

  /** Reads a stream as text, with a note for any guess. Closing the reader closes the stream. */
  public static BufferedReader reader(InputStream bytes, Consumer<String> notes)
      throws IOException {
    BufferedReader reader = new BufferedReader(new TextDecoder(bytes, notes));
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  /** The text of some bytes, with a note for any guess. */
  public static String decode(byte[] bytes, Consumer<String> notes) {
    StringWriter text = new StringWriter(bytes.length);
    try (Reader reader = reader(new ByteArrayInputStream(bytes), notes)) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!text.hasRemaining() && !ended) {
      readBlock();
      decodeBlock();
    }
    int count = Math.min(length, text.remaining());
    text.get(buffer, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public boolean ready() {
    return text.hasRemaining();
  }

  private void readBlock() throws IOException {
    bytes.compact();
    int size =
        bytes.position() + source.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    bytes.position(0).limit(size);
    ended = size < BLOCK_BYTES;
    if (!begun) {
      begun = true;
      readBomAndDeclaration();
    }
    if (!encodingKnown && IntStream.range(0, size).anyMatch(i -> bytes.get(i) < 0)) {
      setEncoding(isMostlyUtf8() ? UTF_8 : codePage());
    }
  }

  private void setEncoding(Charset encoding) {
    decoder = encoding.newDecoder();
    encodingKnown = true;
  }

  private void readBomAndDeclaration() {
    if (bytes.limit() < 4) {
      return;
    }
    int first = bytes.getInt(0);
    if (first == 0xfffe0000 || first == 0x0000feff) {
      setEncoding(Charset.forName(first == 0x0000feff ? "UTF-32BE" : "UTF-32LE"));
    } else if (first >>> 16 == 0xfffe || (bytes.get(0) != 0 && bytes.get(1) == 0)) {
      setEncoding(StandardCharsets.UTF_16LE);
    } else if (first >>> 16 == 0xfeff || (bytes.get(0) == 0 && bytes.get(1) != 0)) {
      setEncoding(StandardCharsets.UTF_16BE);
    } else if (first >>> 8 == 0xefbbbf) {
      setEncoding(UTF_8);
    }
    Matcher declaration =
        DECLARED.matcher(new String(bytes.array(), 0, Math.min(bytes.limit(), 200), ISO_8859_1));
    if (declaration.lookingAt() && Charset.isSupported(declaration.group(1))) {
      declared = Charset.forName(declaration.group(1));
    }
  }

  /**
   * Text in a code page is seldom valid UTF-8 by chance, so a few invalid bytes do not rule UTF-8
   * out.
   */
  private boolean isMostlyUtf8() {
    CharBuffer trial = CharBuffer.allocate(bytes.limit());
    UTF_8
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .decode(bytes.duplicate(), trial, ended);
    int[] high = trial.flip().chars().filter(c -> c >= 0x80).toArray();
    long faults = IntStream.of(high).filter(c -> c == '\ufffd').count();
    return faults == 0 || (declared == null && 2 * faults <= high.length);
  }

  private Charset codePage() {
    if (declared != null) {
      // Files that declare Latin-1 are Windows-1252 in practice.
      return declared.equals(ISO_8859_1) ? CodePages.WESTERN : declared;
    }
    Charset guess = CodePages.likeliest(bytes.duplicate());
    notes.accept(
        "the text is not UTF-8, so guessed that it is " + CodePages.nameOf(guess) + ADVICE);
    return guess;
  }

  private void decodeBlock() {
    text.clear();
    for (CoderResult result = decoder.decode(bytes, text, ended);
        result.isError();
        result = decoder.decode(bytes, text, ended)) {
      if (decoder.charset().equals(UTF_8)) {
        takeStrayByte();
      } else {
        bytes.position(bytes.position() + result.length());
        text.put('\ufffd');
      }
    }
    text.flip();
  }

  private void takeStrayByte() {
    text.put(new String(new byte[] {bytes.get()}, CodePages.WESTERN));
    if (!strayNoted) {
      strayNoted = true;
      notes.accept(
          "some bytes are not UTF-8 like the rest, so guessed that they are "
              + CodePages.nameOf(CodePages.WESTERN)
              + ADVICE);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
