package dev.switchback.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.BadInputException;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A font file that is not ours, and so may be damaged. stb trusts what it reads, so it is given a
 * file only if each table that it will read lies within the file and matches its checksum. Until a
 * letter is wanted from the font, only its character map is read.
 */
public final class FontFile {
  private static final int MAX_MB = 64;
  private static final long MAX_BYTES = (long) MAX_MB * InputFile.MEGABYTE;

  /** The tables that stb reads to draw a letter, besides the header. */
  private static final List<String> OUTLINE_TABLES =
      List.of("cmap", "maxp", "hhea", "hmtx", "loca", "glyf", "CFF ");

  /** The tables that stb reads to kern. A fallback font is never kerned. */
  private static final List<String> KERNING_TABLES = List.of("kern", "GPOS");

  /** Colour emoji are pictures in one of these tables, and have no outlines to draw. */
  private static final List<String> BITMAP_TABLES = List.of("CBDT", "sbix");

  private record Table(int offset, int length, int checksum) {
    ByteBuffer in(ByteBuffer file) {
      return file.slice(offset, length);
    }

    /** A table's checksum is the sum of its big-endian words, the last filled out with zeros. */
    boolean matches(ByteBuffer bytes) {
      int sum = 0;
      for (int at = 0; at < length; at++) {
        sum += (bytes.get(at) & 255) << (24 - 8 * (at & 3));
      }
      return sum == checksum;
    }
  }

  private final Path path;

  /** Where the font starts. Of a collection, the first is used. */
  private final int start;

  private final ByteBuffer directory;
  private final Map<String, Table> tables = new HashMap<>();

  /** The letters that its character map lists. */
  private final BitSet letters = new BitSet();

  private @Nullable TrueTypeFont font;

  private FontFile(Path path, SeekableByteChannel file) throws IOException {
    this.path = path;
    // The table directory is a header of 12 bytes, then 16 for each table: its tag, checksum,
    // offset and length.
    ByteBuffer opening = read(file, 0, 16);
    start = tag(opening, 0).equals("ttcf") ? opening.getInt(12) : 0;
    directory = read(file, start, 12 + 16 * read(file, start, 12).getChar(4));
    for (int at = 12; at < directory.limit(); at += 16) {
      tables.putIfAbsent(
          tag(directory, at),
          new Table(directory.getInt(at + 8), directory.getInt(at + 12), directory.getInt(at + 4)));
    }
    Table map = tables.get("cmap");
    if (map != null && BITMAP_TABLES.stream().noneMatch(tables::containsKey)) {
      ByteBuffer bytes = read(file, map.offset, map.length);
      if (map.matches(bytes)) {
        listLetters(bytes);
      }
    }
  }

  /** Empty if it cannot be read, is too large, or points outside itself. */
  static Optional<FontFile> open(Path path) {
    try (SeekableByteChannel file = Files.newByteChannel(path)) {
      return Optional.of(new FontFile(path, file));
    } catch (IOException | IndexOutOfBoundsException unusable) {
      return Optional.empty();
    }
  }

  /** Reads a font that a host has named, or says why it cannot. */
  public static Font named(Path path) {
    try {
      InputFile.open(path, MAX_MB).close();
    } catch (IOException e) {
      throw InputFile.unreadable(path, e);
    }
    List<String> used = Stream.concat(OUTLINE_TABLES.stream(), KERNING_TABLES.stream()).toList();
    return open(path)
        .filter(file -> !file.letters.isEmpty())
        .map(file -> file.load(used))
        .orElseThrow(
            () ->
                new BadInputException(
                    path + " is damaged, or is not a TrueType or OpenType font with outlines"));
  }

  private static ByteBuffer read(SeekableByteChannel file, long offset, long length)
      throws IOException {
    if (file.size() > MAX_BYTES || offset < 0 || length < 0 || offset + length > file.size()) {
      throw new IOException("the font is too large, or points outside itself");
    }
    ByteBuffer bytes = ByteBuffer.allocateDirect((int) length);
    file.position(offset);
    while (bytes.hasRemaining()) {
      if (file.read(bytes) < 0) {
        throw new IOException("the font has been cut short");
      }
    }
    return bytes.flip();
  }

  private static String tag(ByteBuffer bytes, int at) {
    byte[] tag = new byte[4];
    bytes.get(at, tag);
    return new String(tag, UTF_8);
  }

  /** Lists the code points in each cmap subtable of format 4 (16 bits) or format 12 (32 bits). */
  private void listLetters(ByteBuffer map) {
    for (int i = 0; i < map.getChar(2); i++) {
      int at = map.getInt(8 + 8 * i);
      if (map.getChar(at) == 4) {
        int size = map.getChar(at + 6);
        for (int range = 0; range < size; range += 2) {
          list(map.getChar(at + 16 + size + range), map.getChar(at + 14 + range));
        }
      } else if (map.getChar(at) == 12) {
        for (int range = 0; range < map.getInt(at + 12); range++) {
          list(map.getInt(at + 16 + 12 * range), map.getInt(at + 20 + 12 * range));
        }
      }
    }
  }

  private void list(int first, int last) {
    letters.set(first, Math.min(last, Character.MAX_CODE_POINT) + 1);
  }

  /** The font, if it is undamaged and has a letter; otherwise null. */
  @Nullable Font having(int letter) {
    if (font == null && letters.get(letter)) {
      font = load(OUTLINE_TABLES);
      if (font == null) {
        letters.clear();
      }
    }
    return font != null && font.has(letter) ? font : null;
  }

  /** Reads the whole file. Returns null if any of the tables in {@code used} is damaged. */
  private @Nullable TrueTypeFont load(List<String> used) {
    try (SeekableByteChannel channel = Files.newByteChannel(path)) {
      ByteBuffer file = read(channel, 0, channel.size());
      boolean whole =
          file.slice(start, directory.limit()).equals(directory)
              && used.stream()
                  .map(tables::get)
                  .allMatch(table -> table == null || table.matches(table.in(file)));
      return whole && hasValidHeader(file) ? new TrueTypeFont(file, start) : null;
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unusable) {
      return null;
    }
  }

  /** The header's checksum is wrong in many good fonts, so the two fields in use are checked. */
  private boolean hasValidHeader(ByteBuffer file) {
    Table head = tables.get("head");
    Table profile = tables.get("maxp");
    Table locations = tables.get("loca");
    if (head == null || profile == null) {
      return false;
    }
    int unitsPerEm = head.in(file).getChar(18);
    int locationFormat = head.in(file).getChar(50);
    int glyphs = profile.in(file).getChar(4);
    return unitsPerEm >= 16
        && (locations == null || locations.length / (glyphs + 1) == 2 + 2 * locationFormat);
  }
}
