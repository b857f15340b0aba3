package dev.switchback.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A font file that is not ours, and so may be damaged. stb trusts what it reads, so it is given a
 * file only if each table that it will read lies within the file and matches its checksum. Until a
 * letter is wanted from the font, only its character map is read.
 */
public final class FontFile {
  private static final long MOST_BYTES = 128 << 20;

  /** The tables that stb reads to draw a letter, besides the header and the character map. */
  private static final List<String> DRAWN_FROM =
      List.of("maxp", "hhea", "hmtx", "loca", "glyf", "CFF ");

  /** Those that it reads to kern, which is never done with a font that only lends letters. */
  private static final List<String> KERNED_FROM = List.of("kern", "GPOS");

  /** Colour emoji are pictures in one of these tables, and have no outlines to draw. */
  private static final List<String> PICTURES = List.of("CBDT", "sbix");

  private record Table(ByteBuffer bytes, int checksum) {
    /** A table's checksum is the sum of its big-endian words, the last filled out with zeros. */
    boolean isWhole() {
      int sum = 0;
      for (int at = 0; at < bytes.limit(); at++) {
        sum += (bytes.get(at) & 255) << (24 - 8 * (at & 3));
      }
      return sum == checksum;
    }
  }

  private final ByteBuffer file;

  /** Where the font starts. Of a collection, the first is used. */
  private final int start;

  private final Map<String, Table> tables = new HashMap<>();

  /** The letters that its character map lists. */
  private final BitSet letters = new BitSet();

  private @Nullable TrueTypeFont font;

  private FontFile(ByteBuffer file) {
    this.file = file;
    start = tag(0).equals("ttcf") ? file.getInt(12) : 0;
    for (int i = 0; i < file.getChar(start + 4); i++) {
      int entry = start + 12 + 16 * i;
      ByteBuffer bytes = file.slice(file.getInt(entry + 8), file.getInt(entry + 12));
      tables.putIfAbsent(tag(entry), new Table(bytes, file.getInt(entry + 4)));
    }
    Table map = tables.get("cmap");
    if (map != null && PICTURES.stream().noneMatch(tables::containsKey) && map.isWhole()) {
      listLetters(map.bytes);
    }
  }

  /** Empty if it cannot be read, is too large, or points outside itself. */
  static Optional<FontFile> open(Path path) {
    try (FileChannel channel = FileChannel.open(path)) {
      return channel.size() > MOST_BYTES
          ? Optional.empty()
          : Optional.of(
              new FontFile(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())));
    } catch (IOException | IndexOutOfBoundsException unusable) {
      return Optional.empty();
    }
  }

  /**
   * Reads a host's font, whole.
   *
   * @throws BadInputException if it is not one that stb can safely be given
   */
  public static Font read(String name, byte[] bytes) {
    Font font;
    try {
      FontFile file = new FontFile(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip());
      font = !file.letters.isEmpty() && file.areWhole(KERNED_FROM) ? file.load() : null;
    } catch (IndexOutOfBoundsException unusable) {
      font = null;
    }
    if (font == null) {
      throw new BadInputException(
          name
              + " is damaged, or is not a TrueType or OpenType font with outlines; WOFF is not read");
    }
    return font;
  }

  private String tag(int at) {
    byte[] tag = new byte[4];
    file.get(at, tag);
    return new String(tag, UTF_8);
  }

  /** Reads the ranges of each subtable in format 4, which has 16 bits, or in format 12. */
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

  /** Its font, if that is whole and has a letter. */
  @Nullable Font having(int letter) {
    if (font == null && letters.get(letter)) {
      font = load();
      if (font == null) {
        letters.clear();
      }
    }
    return font != null && font.has(letter) ? font : null;
  }

  private @Nullable TrueTypeFont load() {
    try {
      return areWhole(DRAWN_FROM) && hasSoundHeader() ? new TrueTypeFont(file, start) : null;
    } catch (IllegalArgumentException | IndexOutOfBoundsException unusable) {
      return null;
    }
  }

  private boolean areWhole(List<String> tags) {
    return tags.stream().map(tables::get).allMatch(table -> table == null || table.isWhole());
  }

  /** The header's checksum is wrong in many good fonts, so the two fields in use are checked. */
  private boolean hasSoundHeader() {
    Table head = tables.get("head");
    Table profile = tables.get("maxp");
    Table locations = tables.get("loca");
    if (head == null || profile == null) {
      return false;
    }
    int unitsToEm = head.bytes.getChar(18);
    int locationFormat = head.bytes.getChar(50);
    int glyphs = profile.bytes.getChar(4);
    return unitsToEm >= 16
        && (locations == null || locations.bytes.limit() / (glyphs + 1) == 2 + 2 * locationFormat);
  }
}
