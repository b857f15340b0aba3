package dev.switchback.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.game.save.AtomicFile;
import dev.switchback.support.PaintCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;

/**
 * The pictures of the title screen, ready painted, in the download's runtime. They are written by
 * the rehearsal that makes the download, so they are always those of this build. A player's copy
 * only reads them, and paints whatever is missing or damaged.
 */
public final class PaintFolder implements PaintCache {
  /** Far more than any sprite has. */
  private static final int MAX_PIXELS = 1 << 24;

  private static final int INFLATE_BUFFER_BYTES = 1 << 16;

  private final Path folder;
  private final boolean recording;
  private final Set<String> names;

  /** Opens the download's folder. The download's module provides this class as a service. */
  public PaintFolder() {
    this(Path.of(System.getProperty("java.home", ""), "lib", "painted"), Launch.IS_REHEARSAL);
  }

  PaintFolder(Path folder, boolean recording) {
    this.folder = folder;
    this.recording = recording;
    String[] found = folder.toFile().list();
    names = found == null ? Set.of() : Set.of(found);
  }

  @Override
  public int[] fetch(String source, String variant, Supplier<int[]> painter) {
    CRC32 digest = new CRC32();
    digest.update(source.getBytes(UTF_8));
    String name = Long.toHexString(digest.getValue()) + "-" + source.length() + "-" + variant;
    if (names.contains(name)) {
      try {
        return unpack(Files.readAllBytes(folder.resolve(name)));
      } catch (IOException | DataFormatException damaged) {
        return painter.get();
      }
    }
    int[] pixels = painter.get();
    if (recording) {
      keep(name, pixels);
    }
    return pixels;
  }

  /** A file holds the number of pixels, and then the pixels, deflated with a checksum. */
  private void keep(String name, int[] pixels) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
    try {
      AtomicFile.write(
          Files.createDirectories(folder).resolve(name),
          out -> {
            out.write(ByteBuffer.allocate(Integer.BYTES).putInt(pixels.length).array());
            DeflaterOutputStream packed = new DeflaterOutputStream(out);
            packed.write(bytes.array());
            packed.finish();
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int[] unpack(byte[] file) throws DataFormatException {
    int count = file.length < Integer.BYTES ? -1 : ByteBuffer.wrap(file).getInt();
    if (count < 0 || count > MAX_PIXELS) {
      throw new DataFormatException("it has no size");
    }
    IntBuffer pixels = IntBuffer.allocate(count);
    ByteBuffer chunk = ByteBuffer.allocate(INFLATE_BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(file, Integer.BYTES, file.length - Integer.BYTES);
      for (int got = inflater.inflate(chunk.array());
          got > 0;
          got = inflater.inflate(chunk.array())) {
        if (got / Integer.BYTES > pixels.remaining()) {
          throw new DataFormatException("it is too long");
        }
        pixels.put(chunk.asIntBuffer().limit(got / Integer.BYTES));
      }
      if (!inflater.finished() || pixels.hasRemaining()) {
        throw new DataFormatException("it is cut short");
      }
      return pixels.array();
    } finally {
      inflater.end();
    }
  }
}
